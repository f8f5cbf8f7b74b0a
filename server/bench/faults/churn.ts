import assert from 'node:assert/strict';
import { setTimeout as delay } from 'node:timers/promises';
import type { Player } from '../crowd.ts';
import { figure, median, progress } from '../figures.ts';
import { call } from '../http-client.ts';
import { makeMove, startGame } from './golf.ts';
import { Line } from './line.ts';
import { ban, mebibytes, setStage, withServer } from './stage.ts';

export interface ChurnSize {
  /** A multiple of `SAMPLES`. */
  visits: number;
  visitsASecond: number;
}

const SAMPLES = 10;
const MOVES_A_VISIT = 4;
/** From the middle of the run to its end. Before that, code is compiled and caches fill. */
const ALLOWED_GROWTH_BYTES = 2 ** 20;

/** Two players never seen before meet in a new room, chat and play; one is banned, the other leaves. */
async function visit(url: string, admin: Player, host: Player, guest: Player): Promise<void> {
  const [hosting, visiting] = await Promise.all([Line.open(url, host), Line.open(url, guest)]);
  const { room } = await hosting.call<{ room: string }>('rooms.create', {
    name: `den-${host.address.replaceAll('.', '-')}`,
    visibility: 'private',
  });
  await hosting.call('rooms.addMember', { room, userId: guest.id });
  for (const line of [hosting, visiting]) {
    await line.must({ type: 'subscribe', room });
    await line.must({ type: 'publish', room, event: 'chat', data: { text: `Hello, ${room}` } });
  }
  const table = await startGame(url, host, guest);
  for (let move = 0; move < MOVES_A_VISIT; move += 1) await makeMove(url, table);
  await call(url, admin, 'games.end', { gameId: table.gameId, reason: 'A fault run' });
  await ban(url, admin, guest);
  assert.equal(await visiting.closed, 'USER_BANNED');
  hosting.socket.terminate();
}

export async function churn({ visits, visitsASecond }: ChurnSize): Promise<string> {
  const { env, admin, players } = await setStage(2 * visits);
  return withServer(env, async (server) => {
    const began = performance.now();
    const heaps: number[] = [];
    for (let made = 1; made <= visits; made += 1) {
      await visit(server.url, admin, ...(players.splice(-2) as [Player, Player]));
      await delay(Math.max(0, began + (made * 1000) / visitsASecond - performance.now()));
      if (made % (visits / SAMPLES) !== 0) continue;
      const { heapUsed, rss } = await server.memory();
      heaps.push(heapUsed);
      progress(`churn: ${made} visits, heap ${mebibytes(heapUsed)}, resident ${mebibytes(rss)}`);
    }
    const series = `${heaps.map((heap) => (heap / 2 ** 20).toFixed(1)).join(', ')} MiB`;
    // The median of three, since what is held for a minute comes and goes.
    const growth = median(heaps.slice(-3)) - median(heaps.slice(3, 6));
    assert(growth <= ALLOWED_GROWTH_BYTES, `The heap kept growing: ${series}`);
    const seconds = figure((performance.now() - began) / 1000);
    return `${figure(visits)} visits in ${seconds} s. Heap after each tenth: ${series}`;
  });
}
