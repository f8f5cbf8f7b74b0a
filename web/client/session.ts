import { createContext, use } from 'react';
import type { Ranked } from '../../shared/permissions.ts';
import type { AuthStatus } from '../../shared/schemas/auth.ts';
import { notifyFailure } from '../ui/notify.ts';
import { api } from './api.ts';

export type Login = NonNullable<AuthStatus['login']>;

export const LoginContext = createContext<Login | null>(null);

export function useLogin(): Login {
  const login = use(LoginContext);
  if (!login) throw new Error('useLogin works only on pages that need a login.');
  return login;
}

/** The viewer, as `can` and `canActOn` take them. */
export function useViewer(): Ranked {
  const { user, role } = useLogin();
  return { id: user.id, role };
}

/** Loads the page afresh, so that nothing of this login stays in memory. */
export function signOut(): void {
  api.auth.logout.mutate().then(() => window.location.assign('/'), notifyFailure);
}
