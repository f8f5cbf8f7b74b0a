import { IconFlag, IconFlagOff, IconLockOpen, IconRestore } from '@tabler/icons-react';
import type { AccountRisk } from '../../../shared/schemas/risk.ts';
import { api } from '../../client/api.ts';
import { ActionDialog } from '../../ui/ActionDialog.tsx';
import type { Action } from '../../ui/actions.tsx';
import { BulkDialog } from '../../ui/BulkDialog.tsx';
import { openDialog } from '../../ui/Dialog.tsx';
import { countOf } from '../../ui/format.ts';

const UNLOCKING =
  'Clears the lock, the failures in a row and the automatic mark. A flag set by staff stays.';

export function canUnlock({ lockedUntil, suspicious, failedAttempts }: AccountRisk): boolean {
  return lockedUntil !== null || suspicious || failedAttempts > 0;
}

function unlockAction(risk: AccountRisk): Action {
  const { userId, username } = risk;
  const dialog = (
    <ActionDialog
      title={`Unlock ${username}`}
      description={UNLOCKING}
      confirmLabel="Unlock"
      onConfirm={({ reason }) => api.security.unlock.mutate({ userId, reason })}
      done={`Unlocked ${username}`}
    />
  );
  return {
    label: 'Unlock',
    icon: IconLockOpen,
    hidden: !canUnlock(risk),
    run: () => openDialog(dialog),
  };
}

export function bulkUnlockAction(accounts: AccountRisk[]): Action {
  const dialog = (
    <BulkDialog
      title={`Unlock ${countOf(accounts.length, 'account')}`}
      description={UNLOCKING}
      confirmLabel="Unlock"
      items={accounts}
      name={({ username }) => username}
      onEach={({ userId }, { reason }) => api.security.unlock.mutate({ userId, reason })}
    />
  );
  return { label: 'Unlock', icon: IconLockOpen, run: () => openDialog(dialog) };
}

function clearAction({ userId, username, failedAttempts }: AccountRisk): Action {
  const label = 'Clear attempts';
  const dialog = (
    <ActionDialog
      title={`Clear the failed attempts of ${username}`}
      description="Sets the failures in a row to zero. A lock stays, and so does the login history."
      confirmLabel={label}
      onConfirm={({ reason }) => api.security.clearAttempts.mutate({ userId, reason })}
      done={`Cleared the failed attempts of ${username}`}
    />
  );
  return { label, icon: IconRestore, hidden: failedAttempts === 0, run: () => openDialog(dialog) };
}

function flagAction({ userId, username, flagged }: AccountRisk): Action {
  const label = flagged ? 'Remove flag' : 'Flag';
  const dialog = (
    <ActionDialog
      title={flagged ? `Remove the flag from ${username}` : `Flag ${username}`}
      description="A flagged account is listed as suspicious until staff remove the flag. The player notices nothing."
      confirmLabel={label}
      onConfirm={({ reason }) => api.security.flag.mutate({ userId, reason, flagged: !flagged })}
      done={flagged ? `Removed the flag from ${username}` : `Flagged ${username}`}
    />
  );
  return { label, icon: flagged ? IconFlagOff : IconFlag, run: () => openDialog(dialog) };
}

export function riskActions(risk: AccountRisk): Action[] {
  return [unlockAction(risk), clearAction(risk), flagAction(risk)];
}
