import assert from 'node:assert/strict';
import { setTimeout as delay } from 'node:timers/promises';
import { MAX_BATCH_CALLS } from '../../../shared/limits.ts';
import type { Environment } from '../../base/config.ts';
import { offline, type Player } from '../crowd.ts';
import { figure, median, progress } from '../figures.ts';
import { call, post } from '../http-client.ts';
import { makeMove, startGame, type Table } from './golf.ts';
import { Line } from './line.ts';
import { equip, type Flooder, inputOf, PLAYER_PROCEDURES } from './player-calls.ts';
import { dial, requestHead } from './raw.ts';
import { ban, PASSWORD, setStage, withServer } from './stage.ts';

export interface SharesSize {
  /** Of the crowd at one address. */
  accounts: number;
  connections: number;
  /** What the honest do during each procedure's flood. */
  rounds: number;
  only?: RegExp;
  /** Times are the benchmark's business, so a test leaves this out. */
  maxSlowdown?: number;
}

const BANS_A_ROUND = 3;

interface Honest {
  url: string;
  admin: Player;
  regular: Player & { username: string };
  table: Table;
  /** Players to ban, each once. */
  culprits: Player[];
}

/** Throws if a sign-in, an admission, a move, the health check or a ban fails. Gives the bans' times. */
async function beHonest(honest: Honest, rounds: number): Promise<number[]> {
  const { url, admin, regular, culprits } = honest;
  const times: number[] = [];
  for (let round = 0; round < rounds; round += 1) {
    const signIn = { username: regular.username, password: PASSWORD };
    const { token } = await call<{ token: string }>(
      url,
      { address: regular.address },
      'auth.login',
      signIn,
    );
    (await Line.open(url, { ...regular, token })).socket.terminate();
    if ((await makeMove(url, honest.table)) === null)
      honest.table = await startGame(url, ...(honest.table.seats as [Player, Player]));
    assert.equal((await fetch(`${url}/readyz`)).status, 200);
    for (const culprit of culprits.splice(0, BANS_A_ROUND)) {
      const began = performance.now();
      await ban(url, admin, culprit);
      times.push(performance.now() - began);
    }
  }
  return times;
}

/** Each connection posts a full batch, and the next as soon as it is answered. It reads only the statuses. */
function flood(url: string, procedure: string, flooders: Flooder[], connections: number) {
  const path = `/trpc/${Array(MAX_BATCH_CALLS).fill(procedure)}?batch=1`;
  const from = flooders[0]?.address;
  const requestOf = (flooder: Flooder): string => {
    const body = JSON.stringify({
      ...Array.from({ length: MAX_BATCH_CALLS }, () => inputOf(procedure, flooder)),
    });
    const headers = { 'content-type': 'application/json', 'content-length': body.length };
    return (
      requestHead('POST', path, { ...headers, authorization: `Bearer ${flooder.token}` }) + body
    );
  };
  const tally = { faults: 0 };
  const sockets = Array.from({ length: connections }, (_, serial) => {
    const flooder = flooders[serial % flooders.length] as Flooder;
    const socket = dial(url, requestOf(flooder), from);
    let unread = 0;
    return socket.on('data', (chunk: Buffer) => {
      if (unread === 0) {
        const head = chunk.toString('latin1', 0, chunk.indexOf('\r\n\r\n') + 4);
        unread = head.length + Number(/content-length: (\d+)/i.exec(head)?.[1]);
      }
      if (chunk.includes('INTERNAL_ERROR')) tally.faults += 1;
      unread -= chunk.length;
      if (unread === 0) socket.write(requestOf(flooder));
    });
  });
  return {
    tally,
    stop(): void {
      for (const socket of sockets) socket.resetAndDestroy();
    },
  };
}

/** Floods every procedure open to a player in turn, from one account and then from many at one address. */
export async function shares(size: SharesSize, storage?: Environment): Promise<string> {
  const { accounts, connections, rounds, only = /./, maxSlowdown = Infinity } = size;
  const procedures = PLAYER_PROCEDURES.filter((name) => only.test(name));
  const idleRounds = 5 * rounds;
  const bans = (2 * procedures.length * rounds + 3 * idleRounds) * BANS_A_ROUND;
  const { env, admin, players } = await setStage(5 + accounts + bans, storage);
  // The regular makes no moves: so many sign-ins end an account's oldest login.
  const take = (): Player => players.shift() as Player;
  const [regular, host, opponent, loner, friend] = [take(), take(), take(), take(), take()];
  const crowd = players.splice(0, accounts);
  await offline(env, async ({ db, users, hasher }) => {
    const passwordHash = await hasher.hash(PASSWORD);
    for (const { id } of [regular, loner, ...crowd])
      await db.write(async (tx) => users.update(tx, await users.lock(tx, id), { passwordHash }));
  });

  return withServer(env, async ({ url }) => {
    // The honest player connects more often than a real one.
    await call(url, admin, 'settings.update', {
      exemptAddresses: [regular.address],
      limits: { connectsPerUser: 10_000 },
    });
    const { username } = await call<{ username: string }>(url, regular, 'auth.me');
    const table = await startGame(url, host, opponent);
    const honest = { url, admin, regular: { ...regular, username }, table, culprits: players };
    const sides = {
      'one account': [await equip(url, loner, friend)],
      [`${accounts} accounts`]: [] as Flooder[],
    };
    for (const [serial, player] of crowd.entries())
      sides[`${accounts} accounts`]?.push(
        await equip(url, player, crowd[(serial + 1) % accounts] as Player),
      );

    await beHonest(honest, idleRounds);
    const idleTimes = await beHonest(honest, idleRounds);
    const results: { name: string; side: string; ms: number[] }[] = [];
    for (const [side, flooders] of Object.entries(sides)) {
      for (const procedure of procedures) {
        const { tally, stop } = flood(url, procedure, flooders, connections);
        await delay(connections);
        const ms = await beHonest(honest, rounds).finally(stop);
        assert.equal(tally.faults, 0, `${procedure} failed under its own flood.`);
        results.push({ name: `${procedure} from ${side}`, side, ms });
        progress(`${procedure} from ${side}: a ban took ${figure(median(ms))} ms`);
        // It is answered when the flooder's line is empty.
        await Promise.all(
          flooders.map(({ token }) =>
            post(`${url}/trpc/auth.status`, {}, { token, address: flooders[0]?.address }),
          ),
        );
      }
    }
    const idle = median([...idleTimes, ...(await beHonest(honest, idleRounds))]);

    const slowdown = (ms: number[]): number => median(ms) / idle;
    const [worst] = results.toSorted((a, b) => median(b.ms) - median(a.ms));
    const bySide = Object.keys(sides).map((side) => {
      const times = slowdown(results.flatMap((result) => (result.side === side ? result.ms : [])));
      return `${figure(times)} × from ${side}`;
    });
    const seen = `${procedures.length} procedures on ${connections} connections. The median ban took ${figure(idle)} ms idle, ${bySide.join(' and ')}, and at worst ${figure(slowdown(worst?.ms ?? []))} × (${worst?.name})`;
    assert(slowdown(worst?.ms ?? []) <= maxSlowdown, seen);
    return seen;
  });
}
