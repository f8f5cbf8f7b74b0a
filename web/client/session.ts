import { createContext, use } from 'react';
import { appliesTo } from '../../shared/actions.ts';
import type { Ranked } from '../../shared/permissions.ts';
import { canActOn } from '../../shared/permissions.ts';
import type { AuthStatus } from '../../shared/schemas/auth.ts';
import type { Profile } from '../../shared/schemas/profiles.ts';
import type { User } from '../../shared/schemas/users.ts';
import { notifyFailure } from '../ui/notify.ts';
import { api } from './api.ts';
import { useStaffActions } from './staff-actions.ts';

export type Login = NonNullable<AuthStatus['login']>;

export const LoginContext = createContext<Login | null>(null);

export function useLogin(): Login {
  const login = use(LoginContext);
  if (!login) throw new Error('useLogin works only on pages that need a login.');
  return login;
}

export interface Viewer extends Ranked {
  profile: Profile | null;
  /** Whether the server would take the staff action of this name on this user now. */
  may(action: string, user: User): boolean;
  /** The same as far as rank goes, for a list that holds only a user's id and role. */
  reaches(action: string, user: Ranked): boolean;
}

export function useViewer(): Viewer {
  const { user, role, profile } = useLogin();
  const actions = useStaffActions();
  const viewer = { id: user.id, role, profile };
  return {
    ...viewer,
    may: (name, target) =>
      actions.some((action) => action.name === name && appliesTo(action, viewer, target)),
    reaches: (name, target) =>
      actions.some((action) => action.name === name && canActOn(viewer, action.permission, target)),
  };
}

const tabs = new BroadcastChannel('gatehouse.console');

/** Loads the page afresh, so that nothing of the login stays in memory. */
export function startAfresh(): void {
  window.location.replace('/');
}

tabs.addEventListener('message', startAfresh);

/** In every tab of this browser. */
export function signOut(): void {
  api.auth.logout.mutate().then(() => {
    tabs.postMessage('signed out');
    startAfresh();
  }, notifyFailure);
}
