import { useForm } from '@mantine/form';
import { type ReactNode, useState } from 'react';
import { EntryPage } from '../../ui/EntryPage.tsx';
import { Form } from '../../ui/Form.tsx';
import { LinkCheck } from '../../ui/LinkCheck.tsx';
import { Notice } from '../../ui/Notice.tsx';
import { api } from '../api.ts';
import { PlayLink } from '../navigation.tsx';

/** It waits for a click, because mail scanners open links too. */
export function VerifyPage({ verifyToken }: { verifyToken: string }): ReactNode {
  const [verified, setVerified] = useState(false);
  const form = useForm();
  const verify = (): Promise<void> =>
    api.auth.verifyEmail.mutate({ verifyToken }).then(() => setVerified(true));

  return (
    <EntryPage
      title="Verify your email"
      footer={<PlayLink to="/play/account">Go to your account</PlayLink>}
    >
      {verified && <Notice tone="good">Your email is verified.</Notice>}
      {!verified && verifyToken && (
        <LinkCheck
          token={verifyToken}
          check={() => api.auth.checkLink.mutate({ kind: 'verify', token: verifyToken })}
          caution="If that is not your account, close this page: verifying would leave your email with whoever made it."
          advice="Your account page says whether your email is verified, and sends a new link."
        >
          <Form form={form} onSubmit={verify} submitLabel="This is my email" wide />
        </LinkCheck>
      )}
      {!verifyToken && (
        <Notice tone="warning" title="This link is incomplete">
          Open the whole link that you were sent, or get a new one on your account page.
        </Notice>
      )}
    </EntryPage>
  );
}
