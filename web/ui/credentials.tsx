import { PasswordInput, type PasswordInputProps, TextInput } from '@mantine/core';
import { useForm } from '@mantine/form';
import type { ReactNode } from 'react';
import { PASSWORD_LENGTH, USERNAME_LENGTH } from '../../shared/limits.ts';
import type { ChangePasswordInput, LoginInput, RegisterInput } from '../../shared/schemas/auth.ts';
import { Form } from './Form.tsx';
import { notify } from './notify.ts';
import { lengthWithin, required } from './rules.ts';

const verbatim = { autoCapitalize: 'none', autoCorrect: 'off', spellCheck: false } as const;

export function NewPasswordField(props: PasswordInputProps): ReactNode {
  return (
    <PasswordInput
      autoComplete="new-password"
      description={props.error ? null : `At least ${PASSWORD_LENGTH.min} characters.`}
      {...props}
    />
  );
}

interface SignInFormProps {
  /** Fixes who signs in. */
  username?: string;
  onSubmit(input: LoginInput): Promise<unknown>;
}

export function SignInForm({ username, onSubmit }: SignInFormProps): ReactNode {
  const form = useForm({
    initialValues: { username: username ?? '', password: '' },
    validate: {
      username: required('Enter your username or email'),
      password: (value) => (value === '' ? 'Enter your password' : null),
    },
  });
  return (
    <Form form={form} onSubmit={onSubmit} submitLabel="Sign in" wide>
      <TextInput
        label="Username or email"
        autoComplete="username"
        readOnly={username !== undefined}
        autoFocus={username === undefined}
        {...verbatim}
        {...form.getInputProps('username')}
      />
      <PasswordInput
        label="Password"
        autoComplete="current-password"
        data-autofocus
        {...form.getInputProps('password')}
      />
    </Form>
  );
}

interface NewAccountFormProps {
  submitLabel: string;
  /** Asks for an invite code, starting with this one. */
  inviteCode?: string;
  inviteRequired?: boolean;
  onSubmit(input: RegisterInput): Promise<unknown>;
}

export function NewAccountForm(props: NewAccountFormProps): ReactNode {
  const { submitLabel, inviteCode, inviteRequired, onSubmit } = props;
  const form = useForm({
    initialValues: { inviteCode: inviteCode ?? '', username: '', email: '', password: '' },
    validate: {
      inviteCode: inviteRequired ? required('Enter the code that you were given') : undefined,
      username: lengthWithin(USERNAME_LENGTH),
      password: lengthWithin(PASSWORD_LENGTH),
    },
  });
  const submit = (values: typeof form.values): Promise<unknown> =>
    onSubmit({
      ...values,
      email: values.email.trim() || undefined,
      inviteCode: values.inviteCode.trim() || undefined,
    });

  return (
    <Form form={form} onSubmit={submit} submitLabel={submitLabel} wide>
      {(inviteCode || inviteRequired) && (
        <TextInput
          label="Invite code"
          autoComplete="off"
          {...verbatim}
          {...form.getInputProps('inviteCode')}
        />
      )}
      <TextInput
        label="Username"
        autoComplete="username"
        autoFocus={Boolean(inviteCode) || !inviteRequired}
        {...verbatim}
        {...form.getInputProps('username')}
      />
      <TextInput
        label="Email (optional)"
        inputMode="email"
        autoComplete="email"
        {...verbatim}
        {...form.getInputProps('email')}
      />
      <NewPasswordField label="Password" {...form.getInputProps('password')} />
    </Form>
  );
}

interface ChangePasswordFormProps {
  username: string;
  onSubmit(input: ChangePasswordInput): Promise<unknown>;
}

export function ChangePasswordForm({ username, onSubmit }: ChangePasswordFormProps): ReactNode {
  const form = useForm({
    initialValues: { currentPassword: '', newPassword: '' },
    validate: {
      currentPassword: (value) => (value === '' ? 'Enter your current password' : null),
      newPassword: lengthWithin(PASSWORD_LENGTH),
    },
  });

  async function submit(values: ChangePasswordInput): Promise<void> {
    await onSubmit(values);
    form.reset();
    notify('Password changed');
  }

  return (
    <Form form={form} onSubmit={submit} submitLabel="Change password">
      {/* Tells a password manager whose password this is. */}
      <input hidden readOnly autoComplete="username" value={username} />
      <PasswordInput
        label="Current password"
        autoComplete="current-password"
        {...form.getInputProps('currentPassword')}
      />
      <NewPasswordField label="New password" {...form.getInputProps('newPassword')} />
    </Form>
  );
}
