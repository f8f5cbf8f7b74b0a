import { existsSync } from 'node:fs';
import { setTimeout as delay } from 'node:timers/promises';
import type WebSocket from 'ws';
import { packagePath } from '../../base/paths.ts';
import { figure, median, printTable, progress, verdict } from '../figures.ts';
import { call } from '../http-client.ts';
import { Measured } from '../measured.ts';
import {
  colyseus,
  connectAll,
  dropAll,
  gatehouse,
  type Protocol,
  ROOM_SIZE,
  roomOf,
  socketIo,
} from './protocols.ts';
import { copyOf, IN_ROOMS, SOCKETS, type Venue } from './venue.ts';

interface Contender {
  name: string;
  protocol: Protocol;
  start(): Promise<Measured>;
}

type Costs = Record<'admission' | 'resident' | 'heap' | 'single' | 'burst', number>;

/** Longer than any of Gatehouse's batches waits, so that its deferred writes are paid for. */
const SETTLE_MS = 5500;
const BANNED_RANGES = 100_000;
const WAVES = { single: 100, burst: 30 };
const BURST = 10;

/** Each wave, one member of every room publishes `size` messages, and all of them arrive. */
async function deliver(
  protocol: Protocol,
  members: WebSocket[],
  waves: number,
  size: number,
): Promise<void> {
  let awaited = 0;
  let arrived = (): void => {};
  // A single byte is Socket.IO's heartbeat.
  const count = (data: Buffer): void => void (data.length > 1 && --awaited === 0 && arrived());
  for (const socket of members) socket.on('message', count);
  for (let wave = 0; wave < waves; wave += 1) {
    await new Promise<void>((resolve, reject) => {
      const timer = setTimeout(
        () => reject(new Error(`${awaited} messages never arrived`)),
        30_000,
      );
      arrived = () => resolve(clearTimeout(timer));
      awaited = members.length * size;
      for (let index = wave % ROOM_SIZE; index < members.length; index += ROOM_SIZE) {
        for (let sent = 0; sent < size; sent += 1)
          protocol.publish(members[index] as WebSocket, roomOf(index));
      }
    });
  }
  for (const socket of members) socket.off('message', count);
}

async function measure({ protocol, start }: Contender, { players }: Venue): Promise<Costs> {
  const server = await start();
  dropAll(await connectAll(protocol, server.url, players.slice(SOCKETS)));
  await delay(SETTLE_MS);

  const before = await server.memory();
  let sockets: WebSocket[] = [];
  const admissions = await server.cpuDuring(async () => {
    sockets = await connectAll(protocol, server.url, players.slice(0, SOCKETS));
    await delay(SETTLE_MS);
  });
  const after = await server.memory();

  const members = sockets.slice(0, IN_ROOMS);
  await Promise.all(members.map((socket, index) => protocol.subscribe(socket, roomOf(index))));
  await deliver(protocol, members, 10, BURST);
  await delay(1500);
  const perDelivery = async (waves: number, size: number): Promise<number> =>
    (await server.cpuDuring(() => deliver(protocol, members, waves, size))) /
    (waves * size * IN_ROOMS);
  const costs = {
    admission: admissions / SOCKETS,
    resident: (after.rss - before.rss) / SOCKETS / 1024,
    heap: (after.heapUsed - before.heapUsed) / SOCKETS / 1024,
    single: await perDelivery(WAVES.single, 1),
    burst: await perDelivery(WAVES.burst, BURST),
  };
  await server.stop();
  dropAll(sockets);
  return costs;
}

/** Of every length from /24 to /32. They are only ever data. */
async function withBannedRanges(venue: Venue): Promise<Venue> {
  const banned = copyOf(venue);
  const lines = Array.from(
    { length: BANNED_RANGES },
    (_, n) => `${11 + (n >> 16)}.${(n >> 8) & 255}.${n & 255}.0/${24 + (n % 9)}`,
  );
  const server = await Measured.gatehouse(banned.env);
  const input = { text: lines.join('\n'), reason: 'Benchmark', dryRun: false };
  const { added } = await call<{ added: number }>(
    server.url,
    venue.admin,
    'addresses.import',
    input,
  );
  await server.stop();
  if (added !== BANNED_RANGES) throw new Error(`Only ${added} ranges were banned`);
  return banned;
}

/** It is no dependency, because it asks for Node 22 and every install would warn. */
function hasColyseus(): boolean {
  const installed = existsSync(packagePath('node_modules/@colyseus/ws-transport'));
  if (!installed)
    progress(
      'To add Colyseus: npm install --no-save @colyseus/core@0.17 @colyseus/ws-transport@0.17 express',
    );
  return installed;
}

function contendersFor(venue: Venue): Contender[] {
  const peer = (file: string) => () =>
    Measured.start(['--import', 'tsx', packagePath('server/bench/peers', file)], venue.env);
  let banned: Venue | undefined;
  return [
    { name: 'Gatehouse', protocol: gatehouse, start: () => Measured.gatehouse(copyOf(venue).env) },
    {
      name: 'Gatehouse, 100,000 banned ranges',
      protocol: gatehouse,
      async start(): Promise<Measured> {
        banned ??= await withBannedRanges(venue);
        return Measured.gatehouse(copyOf(banned).env);
      },
    },
    { name: 'Bare uWebSockets.js', protocol: gatehouse, start: peer('floor.ts') },
    { name: 'Socket.IO', protocol: socketIo, start: peer('socket-io.ts') },
    ...(hasColyseus()
      ? [{ name: 'Colyseus', protocol: colyseus, start: peer('colyseus.ts') }]
      : []),
  ];
}

function printRatios([own, withRanges, floor, rival]: (Costs | undefined)[]): void {
  const ratio = (
    work: string,
    key: keyof Costs,
    of: Costs | undefined,
    to: Costs | undefined,
    toName: string,
    most: number,
  ): string[][] =>
    of && to
      ? [
          [
            work,
            `${figure(of[key] / to[key])} × ${toName}`,
            `at most ${most}`,
            verdict(of[key] / to[key] <= most),
          ],
        ]
      : [];
  printTable(
    'Against the targets',
    ['Work', 'Measured', 'Target', ''],
    [
      ...ratio('CPU per admission', 'admission', own, rival, 'Socket.IO', 0.7),
      ...ratio('Memory per idle socket', 'resident', own, rival, 'Socket.IO', 0.35),
      ...ratio('CPU per delivery, single', 'single', own, floor, 'the floor', 1.25),
      ...ratio('CPU per delivery, bursts', 'burst', own, floor, 'the floor', 1.25),
      ...ratio('Admission with 100,000 banned ranges', 'admission', withRanges, own, 'none', 1.1),
    ],
  );
}

/** The contenders take turns within each round, so that a drift in the machine's speed hits all alike. */
export async function comparePeers(venue: Venue, rounds: number, only: RegExp): Promise<void> {
  const contenders = contendersFor(venue);
  const results = contenders.map((): Costs[] => []);
  for (let round = 1; round <= rounds; round += 1) {
    for (const [index, contender] of contenders.entries()) {
      if (!only.test(contender.name)) continue;
      const costs = await measure(contender, venue);
      results[index]?.push(costs);
      progress(
        `Round ${round}, ${contender.name}: ${Object.entries(costs)
          .map(([key, value]) => `${key} ${figure(value)}`)
          .join(', ')}`,
      );
    }
  }
  const medians = results.map((all) => {
    const of = (key: keyof Costs): number => median(all.map((costs) => costs[key]));
    return all.length === 0
      ? undefined
      : {
          admission: of('admission'),
          resident: of('resident'),
          heap: of('heap'),
          single: of('single'),
          burst: of('burst'),
        };
  });
  printTable(
    `${figure(SOCKETS)} sockets`,
    [
      'Server',
      'CPU per admission, µs',
      'Resident per socket, KiB',
      'Of it JavaScript heap',
      'CPU per delivery, µs',
      'In bursts of ten',
    ],
    medians.flatMap((costs, index) =>
      costs ? [[contenders[index]?.name ?? '', ...Object.values(costs)]] : [],
    ),
  );
  printRatios(medians);
}
