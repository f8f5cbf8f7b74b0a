import { createClient } from '../../shared/client/index.ts';
import { sameLogin } from '../../shared/client/token.ts';
import { impersonationToken } from '../ui/impersonation-token.ts';
import { createQueryClient } from '../ui/query-client.ts';
import { createStore } from '../ui/store.ts';
import { deviceId } from './device.ts';

const url = window.location.origin;
const borrowedToken = impersonationToken();

/** An admin is seeing as a player. Such a tab never touches the browser's own login. */
export const impersonating = borrowedToken !== null;

export const client = createClient(
  impersonating ? { url, refresh: false } : { url, storage: localStorage, deviceId: deviceId() },
);
if (impersonating) client.setToken(borrowedToken);
export const { api } = client;
export const queryClient = createQueryClient();

/** The token that the present login began with: a refresh leaves it alone. */
export const login = createStore(client.token);

/** Whether the last login ended without the player signing out here. */
export const loginEnded = createStore(false);

function followLogin(): void {
  const [before, now] = [login.get(), client.token];
  if (before === now || (before && now && sameLogin(before, now))) return;
  queryClient.clear();
  loginEnded.set(now === null);
  login.set(now);
}

client.on('token', followLogin);
window.addEventListener('storage', followLogin);
