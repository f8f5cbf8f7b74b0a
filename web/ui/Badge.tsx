import type { PropsWithChildren, ReactNode } from 'react';
import type { TONES } from '../../shared/actions.ts';
import classes from './ui.module.css';

export type Tone = (typeof TONES)[number];

export function Badge({
  tone = 'neutral',
  children,
}: PropsWithChildren<{ tone?: Tone }>): ReactNode {
  return (
    <span className={classes.badge} data-tone={tone}>
      {children}
    </span>
  );
}
