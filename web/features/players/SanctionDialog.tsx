import { TextInput } from '@mantine/core';
import { type ReactNode, useState } from 'react';
import type { SanctionName } from '../../../shared/moderation.ts';
import { ActionDialog, type ActionDialogProps, type ActionValues } from '../../ui/ActionDialog.tsx';
import { labelOf } from '../../ui/format.ts';

const EFFECTS: Record<SanctionName, string> = {
  warn: 'They must acknowledge it. If they are away, they get it when they next connect.',
  mute: 'Stops their chat at once. They can still play.',
  rename: 'They are told why. The old name still signs them in, and nobody else can take it.',
  ban: 'Closes their connections now, signs them out, and keeps them out until the ban ends. They can appeal.',
};

export interface SanctionValues extends ActionValues {
  /** The new name, in a rename. */
  username?: string;
}

export function isTimed(sanction: string): boolean {
  return sanction === 'mute' || sanction === 'ban';
}

interface SanctionDialogProps<Result> extends Pick<ActionDialogProps<Result>, 'done'> {
  sanction: SanctionName;
  username: string;
  onConfirm(values: SanctionValues): Promise<Result>;
}

/** The same on a player's page and on a case. */
export function SanctionDialog<Result>(props: SanctionDialogProps<Result>): ReactNode {
  const { sanction, username, onConfirm, done } = props;
  const [newName, setNewName] = useState('');
  return (
    <ActionDialog
      title={`${labelOf(sanction)} ${username}`}
      description={EFFECTS[sanction]}
      confirmLabel={labelOf(sanction)}
      danger={sanction === 'ban'}
      sanction={sanction}
      duration={isTimed(sanction)}
      note
      onConfirm={(values) => onConfirm({ ...values, username: newName.trim() || undefined })}
      done={done}
    >
      {sanction === 'rename' && (
        <TextInput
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
