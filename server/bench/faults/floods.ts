import assert from 'node:assert/strict';
import { setTimeout as delay } from 'node:timers/promises';
import { MAX_BODY_BYTES, MAX_UNSENT_BYTES } from '../../../shared/limits.ts';
import { loopbackAddress, type Player } from '../crowd.ts';
import { figure } from '../figures.ts';
import { call } from '../http-client.ts';
import { connectAll, dropAll, gatehouse } from '../sockets/protocols.ts';
import { Line } from './line.ts';
import { dial, type Headers, hear, replyTo, requestHead, UPGRADE } from './raw.ts';
import { eventually, mebibytes, setStage, withServer } from './stage.ts';

interface Scene {
  url: string;
  admin: Player;
  players: Player[];
}

export interface Flood {
  /** Throws unless the server refuses or drops all of it. */
  pour(scene: Scene, count: number): Promise<unknown>;
  /** Set if each connection needs an account, and may hold this much. */
  bytesAPlayer?: number;
}

const HEAP_CAP_MIB = 128;
/** Resident memory, in which buffers count too. */
const ALLOWED_GROWTH_BYTES = 256 * 2 ** 20;
const PROXY = '127.0.0.1';
const AT_ONCE = 64;
const PIPELINED = 2000;
const BAD_TOKEN = { authorization: `Bearer ${'x'.repeat(200)}` };

async function inLanes(count: number, work: (serial: number) => Promise<unknown>): Promise<void> {
  let next = 0;
  const lane = async (): Promise<void> => {
    while (next < count) await work(next++);
  };
  await Promise.all(Array.from({ length: AT_ONCE }, lane));
}

function allAtOnce(count: number, work: (serial: number) => Promise<unknown>): Promise<unknown> {
  // Spread a little, or the listener's queue overflows and the system drops them unseen.
  return Promise.all(
    Array.from({ length: count }, (_, serial) => delay(serial / 4).then(() => work(serial))),
  );
}

/** Each in a /64 of its own, from the range kept for documentation. */
function forwardedFor(serial: number): Headers {
  return {
    'x-forwarded-for': `2001:db8:${(serial >> 16).toString(16)}:${(serial & 0xffff).toString(16)}::1`,
  };
}

async function refusedSocket(url: string, headers: Headers, code: RegExp): Promise<void> {
  const socket = dial(url, requestHead('GET', '/ws', { ...UPGRADE, ...headers }));
  assert.match(await hear(socket, (text) => code.test(text)), code);
}

async function connectionCount({ url, admin }: Scene): Promise<number> {
  return (await call<{ users: number }>(url, admin, 'gateway.stats')).users;
}

async function slowReaders(scene: Scene): Promise<void> {
  const { url, admin, players } = scene;
  const speaker = await Line.open(url, admin);
  const { room } = await speaker.call<{ room: string }>('rooms.create', {
    name: 'loud',
    visibility: 'public',
  });
  const readers = await connectAll(gatehouse, url, players);
  for (const reader of readers) await gatehouse.subscribe(reader, room);
  for (const reader of readers) reader.pause();
  await speaker.must({ type: 'subscribe', room });
  const data = 'x'.repeat(60_000);
  const readersAreGone = async (): Promise<boolean> => {
    // The speaker is held to their share once readers fall behind, and these read nothing at all.
    const { type, code } = await speaker.ask({ type: 'publish', room, event: 'state', data });
    assert(type !== 'closed' && (type !== 'error' || code === 'RATE_LIMIT_EXCEEDED'), code);
    // The speaker and the well-behaved player stay.
    return (await connectionCount(scene)) <= 2;
  };
  await eventually(readersAreGone, 'Slow readers are still connected.', 60_000);
  dropAll(readers);
}

/** Asks for a large answer again and again on one connection, and reads nothing until the server has had it all. */
async function unreadAnswers(url: string, serial: number): Promise<void> {
  const socket = dial(
    url,
    requestHead('GET', '/api/openapi.json').repeat(PIPELINED),
    loopbackAddress(serial),
  );
  await delay(1000);
  socket.destroy();
}

function halfSent(url: string, serial: number): Promise<string> {
  const head = requestHead('POST', '/trpc/auth.login', {
    'content-type': 'application/json',
    'content-length': MAX_BODY_BYTES,
    ...forwardedFor(serial),
  });
  const socket = dial(url, serial % 2 === 0 ? head.slice(0, -20) : head);
  if (serial % 2 === 1) socket.write(MOST_OF_A_BODY);
  return hear(socket);
}

const MOST_OF_A_BODY = Buffer.alloc(MAX_BODY_BYTES - 1, ' ');

export const FLOODS = {
  'bad tokens': {
    pour: ({ url }, count) =>
      inLanes(count, async (serial) => {
        const headers = { ...BAD_TOKEN, ...forwardedFor(serial % 50) };
        if (serial % 2 === 0)
          return refusedSocket(url, headers, /AUTH_FAILED|RATE_LIMIT_EXCEEDED|CONNECTION_REJECTED/);
        const { status } = await replyTo(dial(url, requestHead('GET', '/trpc/auth.me', headers)));
        assert.equal(status, 401);
      }),
  },
  'silent sockets': {
    pour: ({ url }, count) =>
      allAtOnce(count, (serial) =>
        serial % 2 === 0
          ? refusedSocket(url, forwardedFor(serial), /AUTH_REQUIRED/)
          : hear(dial(url, '')),
      ),
  },
  // A buffer that grows is copied, so for a moment it counts twice.
  'slow readers': { pour: slowReaders, bytesAPlayer: 2 * MAX_UNSENT_BYTES },
  'unread answers': {
    pour: ({ url }, count) => inLanes(count, (serial) => unreadAnswers(url, serial)),
  },
  'half-sent requests': {
    pour: ({ url }, count) => allAtOnce(count, (serial) => halfSent(url, serial)),
  },
  'new addresses': {
    pour: ({ url }, count) =>
      inLanes(count, (serial) =>
        refusedSocket(url, { ...BAD_TOKEN, ...forwardedFor(serial) }, /AUTH_FAILED/),
      ),
  },
} satisfies Record<string, Flood>;

/** Connects anew, and calls over both transports, until `over`. Gives the time that each round took. */
async function behaveWell(url: string, player: Player, over: () => boolean): Promise<number[]> {
  const steady = await Line.open(url, player);
  const times: number[] = [];
  do {
    const began = performance.now();
    const fresh = await Line.open(url, player);
    await steady.must({ type: 'ping' });
    await call(url, player, 'auth.me');
    times.push(performance.now() - began);
    fresh.socket.close();
    await fresh.closed;
    await delay(100);
  } while (!over());
  return times;
}

export async function flood({ pour, bytesAPlayer }: Flood, count: number): Promise<string> {
  const { env, admin, players } = await setStage(1 + (bytesAPlayer ? count : 0));
  const regular = players.pop() as Player;
  return withServer(
    { ...env, GATEHOUSE_TRUSTED_PROXIES: PROXY },
    async (server) => {
      const { url } = server;
      // The well-behaved player connects more often than a real one.
      const relief = { exemptAddresses: [regular.address], limits: { connectsPerUser: 10_000 } };
      await call(url, admin, 'settings.update', relief);
      const before = (await server.memory()).rss;
      let over = false;
      const pouring = pour({ url, admin, players }, count).finally(() => {
        over = true;
      });
      const [times] = await Promise.all([behaveWell(url, regular, () => over), pouring]);
      const peak = await server.peakMemory();
      const memory = `${mebibytes(before)} to at most ${mebibytes(peak)}`;
      assert(
        peak - before <= ALLOWED_GROWTH_BYTES + count * (bytesAPlayer ?? 0),
        `Memory grew from ${memory}.`,
      );
      return `${figure(count)} connections. Memory went from ${memory}. The player's ${times.length} rounds took at most ${figure(Math.max(...times))} ms`;
    },
    [`--max-old-space-size=${HEAP_CAP_MIB}`],
  );
}
