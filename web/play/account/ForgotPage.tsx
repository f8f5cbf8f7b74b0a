import { TextInput } from '@mantine/core';
import { useForm } from '@mantine/form';
import { useQuery } from '@tanstack/react-query';
import { type ReactNode, useState } from 'react';
import { verbatim } from '../../ui/credentials.tsx';
import { EntryPage } from '../../ui/EntryPage.tsx';
import { Form } from '../../ui/Form.tsx';
import { Notice } from '../../ui/Notice.tsx';
import { QueryView } from '../../ui/QueryView.tsx';
import { required } from '../../ui/rules.ts';
import { api } from '../api.ts';
import { PlayLink } from '../navigation.tsx';
import { statusQuery } from '../status.ts';

function ForgotForm(): ReactNode {
  const [asked, setAsked] = useState(false);
  const form = useForm({
    initialValues: { username: '' },
    validate: { username: required('Enter your username or email') },
  });
  if (asked) {
    return (
      <Notice tone="good" title="Check your mail">
        If that account has an email, a link is on its way. If none comes, look in your spam folder,
        then ask the staff.
      </Notice>
    );
  }
  return (
    <Form
      form={form}
      onSubmit={(input) => api.auth.forgotPassword.mutate(input).then(() => setAsked(true))}
      submitLabel="Send me a link"
      wide
    >
      <TextInput
        label="Username or email"
        autoComplete="username"
        autoFocus
        {...verbatim}
        {...form.getInputProps('username')}
      />
    </Form>
  );
}

export function ForgotPage(): ReactNode {
  const status = useQuery(statusQuery);
  return (
    <EntryPage
      title="Forgot your password?"
      footer={<PlayLink to="/play">Back to sign-in</PlayLink>}
    >
      <QueryView query={status}>
        {({ mail }) =>
          mail ? <ForgotForm /> : <Notice>Ask the staff for a link that sets a new one.</Notice>
        }
      </QueryView>
    </EntryPage>
  );
}
