import assert from 'node:assert/strict';
import { setTimeout as delay } from 'node:timers/promises';
import { eq } from 'drizzle-orm';
import fc from 'fast-check';
import type { Services } from '../../modules/index.ts';
import { loopbackAddress, offline, type Player } from '../crowd.ts';
import { figure } from '../figures.ts';
import { call } from '../http-client.ts';
import type { Measured } from '../measured.ts';
import { makeMove, startGame, type Table } from './golf.ts';
import { draw } from './random.ts';
import { ban, eventually, PASSWORD, type Stage, setStage, withServer } from './stage.ts';

const LONGEST_LIFE_MS = 300;
const ACCOUNTS_A_KILL = 400;

/** What the server has said that it did. */
export interface Acknowledged {
  bans: string[];
  signUps: string[];
  moves: string[];
}

function moveKey(gameId: string, position: number, move: unknown): string {
  return `${gameId} ${position} ${JSON.stringify(move)}`;
}

/** One writer of each kind. They go on, from one life of the server to the next, where they were cut off. */
class Writers {
  readonly acknowledged: Acknowledged = { bans: [], signUps: [], moves: [] };
  private table: Table | null = null;
  private signUps = 0;

  constructor(private readonly stage: Stage) {}

  /** Kills the server `afterMs` after it has acknowledged a write of each kind. */
  async untilKilled(server: Measured, afterMs: number): Promise<void> {
    let killed = false;
    const lists = Object.values(this.acknowledged).map((list) => ({ list, had: list.length }));
    const kill = async (): Promise<void> => {
      await eventually(
        () => lists.every(({ list, had }) => list.length > had),
        'A writer is stuck.',
      );
      await delay(afterMs);
      killed = true;
      await server.stop('SIGKILL');
    };
    const repeat = async (write: (url: string) => Promise<void>): Promise<void> => {
      try {
        while (!killed) await write(server.url);
      } catch (error) {
        if (!killed) throw error;
      }
    };
    await Promise.all([kill(), ...[this.ban, this.signUp, this.move].map(repeat)]);
  }

  private newcomer(): Player {
    return this.stage.players.pop() ?? assert.fail('The run has used up its accounts.');
  }

  private readonly ban = async (url: string): Promise<void> => {
    this.acknowledged.bans.push(await ban(url, this.stage.admin, this.newcomer()));
    // Or a fast disk would use up the accounts.
    await delay(2);
  };

  private readonly signUp = async (url: string): Promise<void> => {
    const serial = this.signUps++;
    const input = { username: `newcomer${serial}`, password: PASSWORD };
    await call(url, { address: loopbackAddress(serial) }, 'auth.register', input);
    this.acknowledged.signUps.push(input.username);
  };

  private readonly move = async (url: string): Promise<void> => {
    this.table ??= await startGame(url, this.newcomer(), this.newcomer());
    const made = await makeMove(url, this.table);
    if (made === null) this.table = null;
    else this.acknowledged.moves.push(moveKey(this.table.gameId, made.position, made.move));
  };
}

export async function checkStored(
  { db: { read, tables }, auditChain }: Services,
  acknowledged: Acknowledged,
): Promise<void> {
  const { bans, users, gameMoves, auditEntries } = tables;
  const stored: Acknowledged = {
    bans: (await read.select().from(bans)).map(({ id }) => id),
    signUps: (await read.select().from(users)).map(({ username }) => username),
    moves: (await read.select().from(gameMoves)).map(({ gameId, position, move }) =>
      moveKey(gameId, position, move),
    ),
  };
  for (const kind of ['bans', 'signUps', 'moves'] as const) {
    const present = new Set(stored[kind]);
    const lost = acknowledged[kind].filter((key) => !present.has(key));
    assert(lost.length === 0, `Acknowledged ${kind} were lost: ${lost.slice(0, 5)}`);
  }
  const entries = await read.select().from(auditEntries).where(eq(auditEntries.action, 'user.ban'));
  assert.deepEqual(
    entries.map(({ details }) => JSON.parse(details ?? '{}').banId).sort(),
    stored.bans.sort(),
    'Bans and audit entries do not match one to one.',
  );
  const verdict = await auditChain.verify();
  assert(verdict.intact, `The audit chain is broken: ${JSON.stringify(verdict)}`);
}

export async function kills(count: number): Promise<string> {
  const stage = await setStage(count * ACCOUNTS_A_KILL);
  const writers = new Writers(stage);
  for (const afterMs of draw(fc.nat(LONGEST_LIFE_MS), count))
    await withServer(stage.env, (server) => writers.untilKilled(server, afterMs));
  await offline(stage.env, (services) => checkStored(services, writers.acknowledged));
  const [bans, signUps, moves] = Object.values(writers.acknowledged).map(({ length }) =>
    figure(length),
  );
  return `${count} kills. All ${bans} bans, ${signUps} sign-ups and ${moves} moves that were acknowledged are stored`;
}
