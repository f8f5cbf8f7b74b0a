import { useForm } from '@mantine/form';
import type { ReactNode } from 'react';
import { PASSWORD_LENGTH } from '../../shared/limits.ts';
import { NewPasswordField } from '../ui/credentials.tsx';
import { EntryPage } from '../ui/EntryPage.tsx';
import { Form } from '../ui/Form.tsx';
import { LinkCheck } from '../ui/LinkCheck.tsx';
import { Notice } from '../ui/Notice.tsx';
import { notify } from '../ui/notify.ts';
import { lengthWithin } from '../ui/rules.ts';
import { api, client, loginEnded } from './api.ts';
import { PlayLink, redirect } from './navigation.tsx';

export function ResetPage({ resetToken }: { resetToken: string }): ReactNode {
  const form = useForm({
    initialValues: { password: '' },
    validate: { password: lengthWithin(PASSWORD_LENGTH) },
  });

  async function reset({ password }: typeof form.values): Promise<void> {
    await api.auth.resetPassword.mutate({ resetToken, password });
    client.setToken(null);
    loginEnded.set(false);
    redirect('/play');
    notify('Password set. Sign in with it now.');
  }

  return (
    <EntryPage title="Set a new password" footer={<PlayLink to="/play">Back to sign-in</PlayLink>}>
      {resetToken ? (
        <LinkCheck
          token={resetToken}
          check={() => api.auth.checkLink.mutate({ kind: 'reset', token: resetToken })}
          advice="Ask for a new one on the sign-in page, or from the staff."
        >
          <Form form={form} onSubmit={reset} submitLabel="Set password" wide>
            <NewPasswordField label="New password" autoFocus {...form.getInputProps('password')} />
          </Form>
        </LinkCheck>
      ) : (
        <Notice tone="warning" title="This link is incomplete">
          Open the whole link that you were sent, or ask the staff for a new one.
        </Notice>
      )}
    </EntryPage>
  );
}
