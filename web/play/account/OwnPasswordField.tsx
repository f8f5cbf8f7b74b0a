import { PasswordInput, type PasswordInputProps } from '@mantine/core';
import type { ReactNode } from 'react';

export function OwnPasswordField(props: PasswordInputProps): ReactNode {
  return <PasswordInput label="Your password" autoComplete="current-password" {...props} />;
}
