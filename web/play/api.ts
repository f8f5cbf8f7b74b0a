import { createClient } from '../../shared/client/index.ts';
import { sameLogin } from '../../shared/client/token.ts';
import { createQueryClient } from '../ui/query-client.ts';
import { createStore } from '../ui/store.ts';

export const client = createClient({ url: window.location.origin, storage: localStorage });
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
