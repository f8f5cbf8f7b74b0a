import { useSyncExternalStore } from 'react';
import type { GatewaySocket, SocketState } from '../../shared/client/index.ts';
import { client, login, queryClient } from './api.ts';
import { receiveGameEvent } from './games/queries.ts';
import { followModeration } from './moderation/events.ts';

let socket: GatewaySocket | undefined;

login.subscribe(() => {
  socket?.close();
  socket = undefined;
});

/** The one socket of this tab's login, opened when first needed. */
export function gateway(): GatewaySocket {
  if (socket) return socket;
  socket = client.connect();
  socket.on('event', receiveGameEvent);
  followModeration(socket);
  socket.on('state', ({ status, error }) => {
    // Events sent while there was no connection are lost.
    if (status === 'open') void queryClient.invalidateQueries({ queryKey: ['games'] });
    if (error?.code === 'USER_BANNED') void queryClient.invalidateQueries({ queryKey: ['me'] });
  });
  return socket;
}

export function useConnection(): SocketState {
  const current = gateway();
  return useSyncExternalStore(
    (listener) => current.on('state', listener),
    () => current.state,
  );
}
