import type { SocketState } from '../../shared/client/link.ts';
import { systemClock } from '../../shared/client/platform.ts';
import { DROPPED, reconnectDelay } from '../../shared/client/reconnection.ts';
import { GatewaySocket } from '../../shared/client/socket.ts';
import { CLOSE_CODES } from '../../shared/errors.ts';
import { CONSOLE_CHANGED_EVENT } from '../../shared/protocol.ts';
import { createStore } from '../ui/store.ts';
import { queryClient, recheckLogin } from './api.ts';

/** `stopped` waits for the viewer: two tabs that kept evicting each other would never settle. */
export const liveState = createStore<'connecting' | 'live' | 'lost' | 'stopped'>('connecting');

const FINAL_CLOSES = new Set<number>([
  CLOSE_CODES.CONCURRENT_LIMIT_EXCEEDED,
  CLOSE_CODES.KICKED,
  CLOSE_CODES.PROTOCOL_ERROR,
]);

const staleRouters = new Set<string>();
let refreshing = false;

/** One round at a time, so that a stream of changes cannot keep cancelling a slow answer. */
async function refresh(routers: string[]): Promise<void> {
  for (const router of routers) staleRouters.add(router);
  if (refreshing) return;
  refreshing = true;
  while (staleRouters.size > 0) {
    const round = [...staleRouters];
    staleRouters.clear();
    await Promise.allSettled(
      round.map((router) => queryClient.invalidateQueries({ queryKey: [[router]] })),
    );
  }
  refreshing = false;
}

function show({ status, error, retryAt }: SocketState): void {
  if (status === 'open') {
    liveState.set('live');
    // Whatever changed before this socket opened was never announced to it.
    void queryClient.invalidateQueries();
  } else if (error) {
    liveState.set(status === 'closed' ? 'stopped' : 'lost');
    if (status === 'closed' || retryAt !== null) void recheckLogin();
  }
}

/** Keeps queries fresh through the console's socket, until the returned function is called. */
export function followChanges(): () => void {
  const url = `${window.location.origin.replace(/^http/, 'ws')}/ws?console=1`;
  const socket = new GatewaySocket({
    clock: systemClock,
    dial: () => ({ socket: new WebSocket(url) }),
    // A refused login is tried again, because signing in anew replaces the cookie.
    reconnectDelay: (closeCode, error, failures) =>
      FINAL_CLOSES.has(closeCode) ? null : reconnectDelay(DROPPED, error, failures),
  });
  socket.on('state', show);
  socket.on('event', ({ event, data }) => {
    if (event === CONSOLE_CHANGED_EVENT) void refresh((data as { routers: string[] }).routers);
  });

  liveState.set('connecting');
  const cancelOpening = systemClock.after(0, () => socket.reconnect());
  return () => {
    cancelOpening();
    socket.close();
  };
}
