import { Center, PasswordInput, Text } from '@mantine/core';
import { useForm } from '@mantine/form';
import { type ReactNode, Suspense, useState } from 'react';
import type { TotpEnrolment as Enrolment } from '../../../shared/schemas/totp.ts';
import { api } from '../../client/api.ts';
import { CopyField } from '../../ui/copy.tsx';
import { CodeField } from '../../ui/credentials.tsx';
import { Form } from '../../ui/Form.tsx';
import { lazyPart } from '../../ui/lazy.ts';
import { givenCode, givenPassword } from '../../ui/rules.ts';
import { showRecoveryCodes } from './RecoveryCodes.tsx';

const QrCode = lazyPart(async () => (await import('./QrCode.tsx')).QrCode);

interface Cancellable {
  onCancel?(): void;
}

function ScanStep({ secret, uri, onCancel }: Enrolment & Cancellable): ReactNode {
  const form = useForm({ initialValues: { code: '' }, validate: { code: givenCode } });
  return (
    <Form
      form={form}
      onSubmit={(input) => api.auth.confirmTotp.mutate(input).then(showRecoveryCodes)}
      onCancel={onCancel}
      submitLabel="Turn on"
    >
      <Text>Scan this with an authenticator app, or give it the key.</Text>
      <Center h={216}>
        <Suspense>
          <QrCode text={uri} />
        </Suspense>
      </Center>
      <CopyField label="Key" value={secret} />
      <CodeField
        description="The six digits that the app now shows."
        inputMode="numeric"
        autoFocus
        {...form.getInputProps('code')}
      />
    </Form>
  );
}

/** The password, then the QR code and a first code. It ends in a dialog with the recovery codes. */
export function TotpEnrolment({ onCancel }: Cancellable): ReactNode {
  const [enrolment, setEnrolment] = useState<Enrolment | null>(null);
  const form = useForm({ initialValues: { password: '' }, validate: { password: givenPassword } });
  if (enrolment) return <ScanStep {...enrolment} onCancel={onCancel} />;
  return (
    <Form
      form={form}
      onSubmit={(input) => api.auth.beginTotp.mutate(input).then(setEnrolment)}
      onCancel={onCancel}
      submitLabel="Continue"
    >
      <PasswordInput
        label="Password"
        autoComplete="current-password"
        data-autofocus
        {...form.getInputProps('password')}
      />
    </Form>
  );
}
