import type { ReactNode } from 'react';
import type { Ban } from '../../../shared/schemas/bans.ts';
import { exactTime, labelOf } from '../../ui/format.ts';
import { ActorLink } from '../../ui/links.tsx';
import { Time } from '../../ui/Time.tsx';
import { Muted } from '../../ui/text.tsx';
import classes from './BanHistory.module.css';

const UNDONE: Record<string, string> = { lifted: 'Undone', amended: 'Restored' };

/** The steps of a ban that has changed since it was imposed. */
export function BanHistory({ history }: Pick<Ban, 'history'>): ReactNode {
  if (history.length < 2) return null;
  return (
    <details className={classes.history}>
      <summary>History ({history.length} steps)</summary>
      <ol>
        {history.map(({ step, at, by, reason, expiresAt, undo }) => (
          <li key={`${step} ${at}`}>
            {undo ? UNDONE[step] : labelOf(step)} by <ActorLink actor={by} /> <Time value={at} />
            {reason && (
              <>
                : <bdi>{reason}</bdi>
              </>
            )}
            {step !== 'lifted' && (
              <div>
                <Muted>{expiresAt ? `Until ${exactTime(expiresAt)}` : 'Permanent'}</Muted>
              </div>
            )}
          </li>
        ))}
      </ol>
    </details>
  );
}
