import { randomInt } from 'node:crypto';
import { setTimeout as delay } from 'node:timers/promises';
import { createTRPCClient, httpLink, TRPCClientError } from '@trpc/client';
import WebSocket from 'ws';
import { CLOSE_CODES } from '../../../shared/errors.ts';
import type { ServerFrame } from '../../../shared/protocol.ts';
import type { Refreshed } from '../../../shared/schemas/auth.ts';
import { SECOND } from '../../../shared/time.ts';
import type { AppRouter } from '../../api/router.ts';
import type { RunningNode } from '../../app.ts';
import type { Character } from './cast.ts';

const BAN_POLL_MS = SECOND;
const SIGNED_OUT: number[] = [
  CLOSE_CODES.USER_BANNED,
  CLOSE_CODES.AUTH_FAILED,
  CLOSE_CODES.SESSION_REVOKED,
];

function someSeconds(least: number, most: number): number {
  return randomInt(least * SECOND, most * SECOND);
}

/** A game client on a real socket. Its address is a forwarded header, which the demo trusts. */
export class SimulatedPlayer {
  private readonly stopped = new AbortController();
  private readonly headers: Record<string, string>;
  private socket: WebSocket | undefined;

  constructor(
    private readonly node: RunningNode,
    private readonly character: Character,
    /** Comes and goes, where the others stay until they are thrown out. */
    private readonly restless: boolean,
  ) {
    this.headers = { 'x-forwarded-for': character.address, 'user-agent': character.userAgent };
  }

  /** Resolves when the first connection has been admitted or has failed. */
  start(login: Refreshed): Promise<void> {
    return new Promise((arrived) => {
      this.play(login, arrived).catch((err: unknown) => {
        if (!this.stopped.signal.aborted)
          this.node.services.log.error({ err }, 'A simulated player gave up');
        arrived();
      });
    });
  }

  stop(): void {
    this.stopped.abort();
    this.socket?.terminate();
  }

  private async play(first: Refreshed, arrived: () => void): Promise<void> {
    for (let login: Refreshed | null = first; login !== null; ) {
      const closeCode = await this.visit(login, arrived);
      arrived();
      if (SIGNED_OUT.includes(closeCode)) login = await this.signInAgain();
      else await this.wait(someSeconds(10, 25));
    }
  }

  /** Resolves with the close code. */
  private visit({ token }: Refreshed, admitted: () => void): Promise<number> {
    this.stopped.signal.throwIfAborted();
    const socket = new WebSocket(`${this.node.url.replace('http', 'ws')}/ws`, {
      headers: { ...this.headers, authorization: `Bearer ${token}` },
    });
    this.socket = socket;
    const leave = this.restless ? setTimeout(() => socket.close(), someSeconds(5, 60)) : undefined;
    socket.on('message', (data) => {
      const frame: ServerFrame = JSON.parse(String(data));
      if (frame.type === 'welcome') admitted();
    });
    // A close follows every error.
    socket.on('error', () => {});
    return new Promise((resolve) =>
      socket.once('close', (code) => {
        clearTimeout(leave);
        resolve(code);
      }),
    );
  }

  /** `null` once the password is no longer theirs. */
  private async signInAgain(): Promise<Refreshed | null> {
    const { id, username, password } = this.character;
    const api = createTRPCClient<AppRouter>({
      links: [httpLink({ url: `${this.node.url}/trpc`, headers: this.headers })],
    });
    for (;;) {
      await this.wait(BAN_POLL_MS);
      // Looked up, because knocking every second would fill the security log.
      if ((await this.node.services.users.get(id)).status === 'banned') continue;
      try {
        return await api.auth.login.mutate({ username, password });
      } catch (error) {
        const code = error instanceof TRPCClientError ? error.data?.appCode : undefined;
        if (code === 'AUTH_FAILED' || code === 'PASSWORD_RESET_REQUIRED') return null;
        if (code !== 'USER_BANNED') await this.wait(someSeconds(10, 25));
      }
    }
  }

  private wait(ms: number): Promise<void> {
    return delay(ms, undefined, { signal: this.stopped.signal });
  }
}
