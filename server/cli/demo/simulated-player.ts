import { randomInt } from 'node:crypto';
import { setTimeout as delay } from 'node:timers/promises';
import {
  createClient,
  type GatehouseClient,
  GatehouseError,
  type GatewaySocket,
} from '../../../shared/client/node.ts';
import { SECOND } from '../../../shared/time.ts';
import type { RunningNode } from '../../app.ts';
import { anyOf, type Character } from './cast.ts';

const PLEAS = [
  'I am sorry. I had a bad day, and it will not happen again.',
  'My little brother was using my account.',
  'I do not know what I did wrong. Please look again.',
];

export function someSeconds(least: number, most: number): number {
  return randomInt(least * SECOND, most * SECOND);
}

/** Staff may kick, ban or end anything at any time, so a refusal is part of the show. */
export function ignoreRefusal(error: unknown): void {
  if (!(error instanceof GatehouseError)) throw error;
}

/** A game client on a real socket. Its address is a forwarded header, which the demo trusts. */
export class SimulatedPlayer {
  readonly socket: GatewaySocket;
  private readonly stopped = new AbortController();

  private constructor(
    private readonly node: RunningNode,
    readonly character: Character,
    readonly client: GatehouseClient,
  ) {
    this.socket = client.connect();
    this.socket.on('state', ({ status, error }) => {
      if (status === 'closed') this.act(() => this.comeBack(error));
      const appealToken = error?.details.appealToken;
      if (typeof appealToken === 'string' && randomInt(3) > 0)
        this.act(() => this.appeal(appealToken));
    });
    for (const event of ['moderation:warned', 'moderation:renamed'] as const)
      this.socket.on(event, ({ id }) => this.act(() => this.acknowledge(id)));
  }

  /** Resolves when the first connection has been admitted or refused. */
  static async arrive(node: RunningNode, character: Character): Promise<SimulatedPlayer> {
    const { db, users, logins } = node.services;
    const { id, address, userAgent } = character;
    // Handed a login, as a game that remembers one would have, to spare the hashing.
    const { token, pass } = await db.write(async (tx) =>
      logins.open(tx, await users.lock(tx, id), 'game', address),
    );
    const headers = { 'x-forwarded-for': address, 'user-agent': userAgent };
    const client = createClient({ url: node.url, headers });
    client.setToken(token, pass);
    const player = new SimulatedPlayer(node, character, client);
    await player.socket.ready().catch(ignoreRefusal);
    return player;
  }

  get online(): boolean {
    return this.socket.state.status === 'open';
  }

  stop(): void {
    this.stopped.abort();
    this.client.setToken(null);
  }

  /** Runs in the background, until it is done, refused or stopped. */
  act(deed: () => Promise<unknown>): void {
    deed()
      .catch(ignoreRefusal)
      .catch((err: unknown) => {
        if (!this.stopped.signal.aborted)
          this.node.services.log.error({ err }, 'A simulated player gave up');
      });
  }

  /** Does `deed` again and again, with a pause before each time. */
  repeat(pauseMs: () => number, deed: () => Promise<unknown>): void {
    this.act(async () => {
      for (;;) {
        await this.wait(pauseMs());
        await deed().catch(ignoreRefusal);
      }
    });
  }

  wait(ms: number): Promise<void> {
    return delay(ms, undefined, { signal: this.stopped.signal });
  }

  private async acknowledge(noticeId: string): Promise<void> {
    await this.wait(someSeconds(2, 5));
    await this.socket.call('notices.acknowledge', { noticeId });
  }

  private async appeal(appealToken: string): Promise<void> {
    await this.wait(someSeconds(4, 8));
    await this.client.api.appeals.create.mutate({ appealToken, text: anyOf(PLEAS) });
  }

  /** The SDK rightly stays closed after a kick or a ban. A person tries again. */
  private async comeBack(error: GatehouseError | null): Promise<void> {
    const signedOut = this.client.token === null || error?.code === 'USER_BANNED';
    if (!signedOut) await this.wait(someSeconds(10, 25));
    else if (!(await this.signInAgain())) return;
    this.socket.reconnect();
  }

  /** `false` once the password is no longer theirs. */
  private async signInAgain(): Promise<boolean> {
    const { id, username, password } = this.character;
    for (;;) {
      await this.wait(SECOND);
      // Looked up, because knocking every second would fill the security log.
      if ((await this.node.services.users.get(id)).status === 'banned') continue;
      try {
        await this.client.login({ username, password });
        return true;
      } catch (error) {
        if (!(error instanceof GatehouseError)) throw error;
        if (error.code === 'AUTH_FAILED' || error.code === 'PASSWORD_RESET_REQUIRED') return false;
        if (error.code !== 'USER_BANNED') await this.wait(someSeconds(10, 25));
      }
    }
  }
}

export function stopAll(players: SimulatedPlayer[]): void {
  for (const player of players) player.stop();
}
