import { CLOSE_CODES } from '../../shared/errors.ts';
import { CONSOLE_CHANGED_EVENT, type ServerFrame } from '../../shared/protocol.ts';
import { SECOND } from '../../shared/time.ts';
import { createStore } from '../ui/store.ts';
import { queryClient, recheckLogin } from './api.ts';

/** `stopped` waits for the viewer: two tabs that kept evicting each other would never settle. */
export const liveState = createStore<'connecting' | 'live' | 'lost' | 'stopped'>('connecting');

const PING_EVERY = 10 * SECOND;
const LONGEST_WAIT = 10 * SECOND;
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

/** Keeps queries fresh through the console's socket, until the returned function is called. */
export function followChanges(): () => void {
  let socket: WebSocket | undefined;
  let timer: number | undefined;
  let failures = 0;
  let retryAfter = 0;
  let heard = false;

  function hangUp(): void {
    window.clearTimeout(timer);
    if (!socket) return;
    socket.onmessage = null;
    socket.onclose = null;
    socket.close();
  }

  function onLost(code?: number): void {
    hangUp();
    void recheckLogin();
    if (code !== undefined && FINAL_CLOSES.has(code)) {
      liveState.set('stopped');
      return;
    }
    liveState.set('lost');
    const backoff = Math.min(LONGEST_WAIT, (SECOND / 2) * 2 ** failures++);
    timer = window.setTimeout(connect, retryAfter * SECOND + backoff * (0.5 + Math.random() / 2));
  }

  /** A browser can take minutes to notice a dead network by itself. */
  function checkPulse(): void {
    if (!heard) {
      onLost();
      return;
    }
    heard = false;
    socket?.send(JSON.stringify({ type: 'ping' }));
    timer = window.setTimeout(checkPulse, PING_EVERY);
  }

  function onFrame(frame: ServerFrame): void {
    heard = true;
    if (frame.type === 'welcome') {
      failures = 0;
      liveState.set('live');
      // Whatever changed before this socket opened was never announced to it.
      void queryClient.invalidateQueries();
    } else if (frame.type === 'error') {
      retryAfter = frame.retryAfter ?? 0;
    } else if (frame.type === 'event' && frame.event === CONSOLE_CHANGED_EVENT) {
      void refresh((frame.data as { routers: string[] }).routers);
    }
  }

  function connect(): void {
    retryAfter = 0;
    heard = false;
    socket = new WebSocket(`${window.location.origin.replace(/^http/, 'ws')}/ws?console=1`);
    socket.onmessage = (message: MessageEvent<string>) => onFrame(JSON.parse(message.data));
    socket.onclose = (event) => onLost(event.code);
    timer = window.setTimeout(checkPulse, PING_EVERY);
  }

  liveState.set('connecting');
  timer = window.setTimeout(connect);
  return hangUp;
}
