import { Button } from '@mantine/core';
import type { ReactNode } from 'react';
import type { UserRef } from '../../../shared/schemas/common.ts';
import { api } from '../../client/api.ts';
import { ActionDialog } from '../../ui/ActionDialog.tsx';
import { closeDialog, Dialog } from '../../ui/Dialog.tsx';
import { openImpersonation } from '../../ui/impersonation-token.ts';

function BlockedDialog({ token }: { token: string }): ReactNode {
  return (
    <Dialog title="Your browser blocked the new tab" description="Open it from here.">
      <Button data-autofocus onClick={() => openImpersonation(token) && closeDialog()}>
        Open the tab
      </Button>
    </Dialog>
  );
}

export function ImpersonateDialog({ user }: { user: UserRef }): ReactNode {
  return (
    <ActionDialog
      title={`See as ${user.username}`}
      description="Opens the players’ pages in a new tab as they see them, for 15 minutes. You can change nothing there, and they stay connected."
      confirmLabel="See as this player"
      onConfirm={({ reason }) => api.users.impersonate.mutate({ userId: user.id, reason })}
      done={({ token }) =>
        openImpersonation(token) ? (
          `Seeing as ${user.username} in a new tab`
        ) : (
          <BlockedDialog token={token} />
        )
      }
    />
  );
}
