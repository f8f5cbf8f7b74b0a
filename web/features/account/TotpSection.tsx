import { Group, PasswordInput, Text } from '@mantine/core';
import { useForm } from '@mantine/form';
import { IconDeviceMobile, IconDeviceMobileOff, IconRefresh } from '@tabler/icons-react';
import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import type { TotpStatus } from '../../../shared/schemas/totp.ts';
import { api, queryClient, trpc } from '../../client/api.ts';
import { type Action, ActionButtons } from '../../ui/actions.tsx';
import { Badge } from '../../ui/Badge.tsx';
import { CodeField } from '../../ui/credentials.tsx';
import { closeDialog, Dialog, openDialog } from '../../ui/Dialog.tsx';
import { Form } from '../../ui/Form.tsx';
import { countOf } from '../../ui/format.ts';
import { notify } from '../../ui/notify.ts';
import { Panel, Section } from '../../ui/Page.tsx';
import { QueryView } from '../../ui/QueryView.tsx';
import { givenCode, givenPassword } from '../../ui/rules.ts';
import { showRecoveryCodes } from './RecoveryCodes.tsx';
import { TotpEnrolment } from './TotpEnrolment.tsx';

function RenewDialog(): ReactNode {
  const form = useForm({ initialValues: { code: '' }, validate: { code: givenCode } });
  return (
    <Dialog title="Renew your recovery codes" description="The old ones stop working.">
      <Form
        form={form}
        onSubmit={(input) => api.auth.renewRecoveryCodes.mutate(input).then(showRecoveryCodes)}
        onCancel={closeDialog}
        submitLabel="Renew"
      >
        <CodeField data-autofocus {...form.getInputProps('code')} />
      </Form>
    </Dialog>
  );
}

function TurnOffDialog(): ReactNode {
  const form = useForm({
    initialValues: { password: '', code: '' },
    validate: { password: givenPassword, code: givenCode },
  });

  async function turnOff(input: typeof form.values): Promise<void> {
    await api.auth.disableTotp.mutate(input);
    await queryClient.invalidateQueries();
    closeDialog();
    notify('TOTP is off');
  }

  return (
    <Dialog title="Turn off TOTP" description="Your password alone will sign you in.">
      <Form form={form} onSubmit={turnOff} onCancel={closeDialog} submitLabel="Turn off" danger>
        <PasswordInput
          label="Password"
          autoComplete="current-password"
          data-autofocus
          {...form.getInputProps('password')}
        />
        <CodeField {...form.getInputProps('code')} />
      </Form>
    </Dialog>
  );
}

function actionsOf({ enabled, required }: TotpStatus): Action[] {
  const enrol = (
    <Dialog title="Set up an authenticator">
      <TotpEnrolment onCancel={closeDialog} />
    </Dialog>
  );
  return [
    { label: 'Set up', icon: IconDeviceMobile, hidden: enabled, run: () => openDialog(enrol) },
    {
      label: 'Renew recovery codes',
      icon: IconRefresh,
      hidden: !enabled,
      run: () => openDialog(<RenewDialog />),
    },
    {
      label: 'Turn off',
      icon: IconDeviceMobileOff,
      hidden: !enabled || required,
      run: () => openDialog(<TurnOffDialog />),
    },
  ];
}

export function TotpSection(): ReactNode {
  const totp = useQuery(trpc.auth.totpStatus.queryOptions());
  return (
    <Section
      title="Authenticator (TOTP)"
      description="Signing in asks for a code from an app as well as your password."
    >
      <Panel>
        <QueryView query={totp}>
          {(status) => (
            <Group justify="space-between">
              <Group gap="xs">
                {status.enabled ? <Badge tone="good">On</Badge> : <Badge>Off</Badge>}
                <Text c="dimmed">
                  {status.required && 'Required of staff. '}
                  {status.enabled && `${countOf(status.recoveryCodesLeft, 'recovery code')} left.`}
                </Text>
              </Group>
              <ActionButtons actions={actionsOf(status)} />
            </Group>
          )}
        </QueryView>
      </Panel>
    </Section>
  );
}
