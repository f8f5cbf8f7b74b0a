import { once } from 'node:events';
import { setTimeout as delay } from 'node:timers/promises';
import type WebSocket from 'ws';
import { median, percentile, printTable, verdict } from '../figures.ts';
import { call } from '../http-client.ts';
import { Measured } from '../measured.ts';
import { withCluster } from '../scratch.ts';
import { connectAll, dropAll, gatehouse } from './protocols.ts';
import { prepareVenue, SOCKETS, type Venue } from './venue.ts';

const BANS_A_ROUND = 300;
const WARM_UP_BANS = 100;

/** The sockets are all on the last node, and the bans go to the first. Returns each round's times. */
async function timeBans(
  { env, admin, players }: Venue,
  nodeCount: number,
  rounds: number,
): Promise<number[][]> {
  const nodes = await Promise.all(Array.from({ length: nodeCount }, () => Measured.gatehouse(env)));
  const [first, last] = [nodes[0], nodes.at(-1)] as [Measured, Measured];
  const toBan = WARM_UP_BANS + rounds * BANS_A_ROUND;
  const sockets = await connectAll(gatehouse, last.url, players.slice(0, SOCKETS + toBan));
  await delay(6000);
  const times: number[] = [];
  for (const [index, { id: userId }] of players.slice(0, toBan).entries()) {
    const began = performance.now();
    const closed = once(sockets[index] as WebSocket, 'close').then(() =>
      times.push(performance.now() - began),
    );
    await Promise.all([
      call(first.url, admin, 'users.ban', { userId, reason: 'Benchmark', durationSeconds: null }),
      closed,
    ]);
    await delay(5);
  }
  for (const node of nodes) await node.stop();
  dropAll(sockets);
  return Array.from({ length: rounds }, (_, round) =>
    times.slice(WARM_UP_BANS).slice(round * BANS_A_ROUND, (round + 1) * BANS_A_ROUND),
  );
}

export async function measureBans(venue: Venue, rounds: number): Promise<void> {
  const row = (name: string, times: number[][], target: number): (string | number)[] => {
    const p99 = median(times.map((round) => percentile(round, 0.99)));
    return [name, median(times.map(median)), p99, target, verdict(p99 <= target)];
  };
  printTable(
    'From sending a ban to the socket closed, 10,000 sockets open',
    ['Set-up', 'Median, ms', 'p99, ms', 'Target', ''],
    [
      row('One node, SQLite', await timeBans(venue, 1, rounds), 10),
      row(
        'Two nodes, PostgreSQL and Redis',
        await withCluster(async (env) => timeBans(await prepareVenue(env), 2, rounds)),
        50,
      ),
    ],
  );
}
