import type { Socket } from 'node:net';
import type { WebSocket } from 'ws';

const ROUND_SECONDS = 2;
/** The longest that a client has to answer a ping, or a close. */
const MAX_ANSWER_SECONDS = 16;

interface Watched {
  tcp: Socket;
  bytesRead: number;
  silentSeconds: number;
}

/** Pings sockets that have gone quiet, and drops those that stay so. One timer serves them all. */
export class Heartbeats {
  private readonly watched = new Map<WebSocket, Watched>();
  private readonly timer = setInterval(() => this.round(), ROUND_SECONDS * 1000);
  private readonly pingAfter: number;

  constructor(private readonly idleSeconds: number) {
    this.pingAfter = idleSeconds - Math.min(MAX_ANSWER_SECONDS, idleSeconds / 2);
  }

  watch(webSocket: WebSocket, tcp: Socket): void {
    this.watched.set(webSocket, { tcp, bytesRead: tcp.bytesRead, silentSeconds: 0 });
  }

  forget(webSocket: WebSocket): void {
    this.watched.delete(webSocket);
  }

  dropAll(): void {
    clearInterval(this.timer);
    for (const webSocket of this.watched.keys()) webSocket.terminate();
  }

  private round(): void {
    for (const [webSocket, state] of this.watched) {
      const { bytesRead } = state.tcp;
      const isOpen = webSocket.readyState === webSocket.OPEN;
      // A socket that is closing has the time of one ping left, whatever it sends.
      const before = isOpen ? state.silentSeconds : Math.max(state.silentSeconds, this.pingAfter);
      state.silentSeconds = isOpen && bytesRead !== state.bytesRead ? 0 : before + ROUND_SECONDS;
      state.bytesRead = bytesRead;
      if (state.silentSeconds >= this.idleSeconds) webSocket.terminate();
      else if (before < this.pingAfter && state.silentSeconds >= this.pingAfter) webSocket.ping();
    }
  }
}
