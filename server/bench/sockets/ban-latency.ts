import { once } from 'node:events';
import { setTimeout as delay } from 'node:timers/promises';
import type WebSocket from 'ws';
import { packagePath } from '../../base/paths.ts';
import { percentile, printTable, ratioRow, spread } from '../figures.ts';
import { call } from '../http-client.ts';
import { Measured } from '../measured.ts';
import { withCluster } from '../scratch.ts';
import { connectAll, dropAll, gatehouse } from './protocols.ts';
import { prepareVenue, type Venue } from './venue.ts';

const BANS_A_ROUND = 500;
const WARM_UP_BANS = 100;
/** For each server. The load holds those of two at once, and has only so many file descriptors. */
const SOCKETS = 8000;
const TARGET = 3;

/** The server that the bans go to, and the one that has the sockets. */
type Pair = [banning: Measured, holding: Measured];

/** The set-ups take turns, ban by ban. Returns the times of each, without those of warming up. */
async function timeBans(
  { admin, players }: Venue,
  pairs: Pair[],
  rounds: number,
): Promise<number[][]> {
  const crowd = players.slice(0, SOCKETS);
  const setUps = [];
  for (const [{ url }, holding] of pairs)
    setUps.push({
      url,
      sockets: await connectAll(gatehouse, holding.url, crowd),
      times: [] as number[],
    });
  await delay(6000);
  for (const [index, { id }] of crowd.slice(0, WARM_UP_BANS + rounds * BANS_A_ROUND).entries()) {
    for (const { url, sockets, times } of setUps) {
      const began = performance.now();
      await Promise.all([
        once(sockets[index] as WebSocket, 'close').then(() =>
          times.push(performance.now() - began),
        ),
        call(url, admin, 'users.ban', { userId: id, reason: 'Benchmark', durationSeconds: null }),
      ]);
      await delay(5);
    }
  }
  for (const server of new Set(pairs.flat())) await server.stop();
  for (const { sockets } of setUps) dropAll(sockets);
  return setUps.map(({ times }) => times.slice(WARM_UP_BANS));
}

export async function measureBans(venue: Venue, rounds: number, only: RegExp): Promise<void> {
  const eachRound = (times: number[] = [], fraction: number): number[] =>
    Array.from({ length: rounds }, (_, round) =>
      percentile(times.slice(round * BANS_A_ROUND, (round + 1) * BANS_A_ROUND), fraction),
    );
  const bareFile = packagePath('server/bench/peers/bare-ban.ts');
  const servers = [
    await Measured.gatehouse(venue.env),
    await Measured.start(['--import', 'tsx', bareFile], venue.env),
  ];
  const [own, bare] = await timeBans(
    venue,
    servers.map((server) => [server, server]),
    rounds,
  );
  printTable(
    'From sending a ban to the socket closed, one node on SQLite',
    ['ms', 'Gatehouse', 'A bare server', 'Ratio', 'Target', ''],
    [
      ratioRow('Median', eachRound(own, 0.5), eachRound(bare, 0.5), TARGET).slice(0, -2),
      ratioRow('p99', eachRound(own, 0.99), eachRound(bare, 0.99), TARGET),
    ],
  );
  if (!only.test('Two nodes')) return;
  const [across] = await withCluster(async (env) => {
    const shared = await prepareVenue(env);
    return timeBans(
      shared,
      [[await Measured.gatehouse(env), await Measured.gatehouse(env)]],
      rounds,
    );
  });
  console.log(
    `\nTwo nodes, ms: median ${spread(eachRound(across, 0.5))}, p99 ${spread(eachRound(across, 0.99))}`,
  );
}
