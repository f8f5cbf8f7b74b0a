import { Checkbox } from '@mantine/core';
import { type ReactNode, useState } from 'react';
import type { SanctionName } from '../../../shared/moderation.ts';
import type { ExpectedOfUser, User } from '../../../shared/schemas/users.ts';
import { ActionDialog, type ActionDialogProps, type ActionValues } from '../../ui/ActionDialog.tsx';
import { LooseField } from '../../ui/Form.tsx';
import { labelOf } from '../../ui/format.ts';
import { Notice } from '../../ui/Notice.tsx';
import { Time } from '../../ui/Time.tsx';

const EFFECTS: Record<SanctionName, string> = {
  warn: 'They must acknowledge it. If they are away, they get it when they next connect.',
  mute: 'Stops their chat at once. They can still play.',
  rename: 'They are told why. The old name still signs them in, and nobody else can take it.',
  ban: 'Closes their connections now, signs them out, and keeps them out until the ban ends. They can appeal.',
};

export interface SanctionValues extends ActionValues {
  /** The new name, in a rename. */
  username?: string;
  keepLonger?: boolean;
}

export function isTimed(sanction: string): boolean {
  return sanction === 'mute' || sanction === 'ban';
}

interface SanctionDialogProps<Result> extends Pick<ActionDialogProps<Result>, 'done'> {
  sanction: SanctionName;
  user: User;
  /** Besides the part of the user that the sanction changes. */
  expected?: object;
  onConfirm(values: SanctionValues): Promise<Result>;
}

export function keptMuteOf(username: string): string {
  return `Kept the longer mute on ${username}`;
}

export function muteStateOf({ muted, mutedUntil }: User): ExpectedOfUser {
  return { muted, mutedUntil };
}

function touchedBy(sanction: SanctionName, user: User): ExpectedOfUser {
  const { ban, username } = user;
  return { warn: {}, mute: muteStateOf(user), rename: { username }, ban: { ban } }[sanction];
}

/** The same on a player's page and on a case. */
export function SanctionDialog<Result>(props: SanctionDialogProps<Result>): ReactNode {
  const { sanction, user, expected, onConfirm, done } = props;
  const [replace, setReplace] = useState(false);
  const [newName, setNewName] = useState('');
  return (
    <ActionDialog
      title={`${labelOf(sanction)} ${user.username}`}
      description={EFFECTS[sanction]}
      confirmLabel={labelOf(sanction)}
      danger={sanction === 'ban'}
      sanction={sanction}
      duration={isTimed(sanction)}
      note
      expected={{ ...expected, ...touchedBy(sanction, user) }}
      onConfirm={(values) =>
        onConfirm({ ...values, username: newName.trim() || undefined, keepLonger: !replace })
      }
      done={done}
    >
      {sanction === 'mute' && user.muted && (
        <Notice tone="warning" title="They are muted already">
          {user.mutedUntil ? (
            <>
              That mute ends <Time value={user.mutedUntil} />.
            </>
          ) : (
            'That mute is permanent.'
          )}{' '}
          The longer of the two stays.
          <Checkbox
            mt={6}
            label="Replace it, even with a shorter one"
            checked={replace}
            onChange={(event) => setReplace(event.target.checked)}
          />
        </Notice>
      )}
      {sanction === 'rename' && (
        <LooseField
          path="username"
          label="New name (optional)"
          description="Without one, a neutral name is made up."
          autoComplete="off"
          autoCapitalize="none"
          spellCheck={false}
          dir="auto"
          value={newName}
          onChange={(event) => setNewName(event.target.value)}
        />
      )}
    </ActionDialog>
  );
}
