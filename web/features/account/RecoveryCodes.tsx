import { Button, Code, Group } from '@mantine/core';
import { IconCopy } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import type { RecoveryCodes } from '../../../shared/schemas/totp.ts';
import { queryClient } from '../../client/api.ts';
import { copyText } from '../../ui/copy.tsx';
import { closeDialog, Dialog, openDialog } from '../../ui/Dialog.tsx';

function RecoveryCodesDialog({ text }: { text: string }): ReactNode {
  return (
    <Dialog
      blocking
      title="Save your recovery codes"
      description="Each signs you in once if you lose your authenticator. They will not be shown again."
    >
      <Code block fz="sm" ta="center">
        {text}
      </Code>
      <Group justify="flex-end" gap={8}>
        <Button
          variant="default"
          leftSection={<IconCopy size={14} />}
          data-autofocus
          onClick={() => copyText('Recovery codes', text)}
        >
          Copy
        </Button>
        <Button onClick={closeDialog}>I have saved them</Button>
      </Group>
    </Dialog>
  );
}

export async function showRecoveryCodes({ recoveryCodes }: RecoveryCodes): Promise<void> {
  openDialog(<RecoveryCodesDialog text={recoveryCodes.join('\n')} />);
  await queryClient.invalidateQueries();
}
