import { setTimeout as delay } from 'node:timers/promises';
import { DAY, toIso } from '../../../shared/time.ts';
import type { Environment } from '../../base/config.ts';
import type { Dialect } from '../../db/database.ts';
import { prune } from '../../db/prune.ts';
import { loopbackAddress, offline } from '../crowd.ts';
import { figure, median, percentile, printTable, progress, verdict } from '../figures.ts';
import { call, post, type Sender } from '../http-client.ts';
import { Measured } from '../measured.ts';
import { withDataset } from './dataset.ts';
import { consoleQueries } from './queries.ts';
import { eventRow, userId, usernameOf } from './rows.ts';

type Staff = Record<'admin' | 'moderator', Sender>;

interface Findings {
  /** The p95 of each query, by its name. */
  queries: Map<string, number>;
  stalls: Map<string, number>;
  startMs: number;
}

const CALLS = 20;
const TARGET = { queryMs: 50, growth: 3, stallMs: 25, startMs: 2000 };
const EXPIRED_EVENTS = 40_000;
const ROWS_A_WRITE = 2000;
const PRUNING = 'Pruning 40,000 events';

/** Signs staff in, and adds events that are due for pruning. */
function prepare(env: Environment, expiredEvents: number): Promise<Staff> {
  return offline(env, async ({ db, users, logins, clock }) => {
    // An earlier run's import, which the server would otherwise purge while it is measured.
    await prune(db, db.tables.addressBans.id, undefined);
    for (let start = 0; start < expiredEvents; start += ROWS_A_WRITE) {
      const numbers = Array.from({ length: ROWS_A_WRITE }, (_, index) => start + index);
      const expired = numbers.map((n) => eventRow(n, 5000 + n, clock.now() - 40 * DAY + n));
      await db.write((tx) => tx.insertMany(db.tables.securityEvents, expired));
    }
    const signIn = (n: number): Promise<Sender> =>
      db.write(async (tx) => ({
        token: (await logins.open(tx, await users.lock(tx, userId(n)), 'game', null)).token,
      }));
    return { admin: await signIn(0), moderator: await signIn(5) };
  });
}

async function timeQueries(
  server: Measured,
  staff: Staff,
  scale: number,
  only: RegExp,
): Promise<Map<string, number>> {
  const times = new Map<string, number>();
  for (const { procedure, label, input, as } of consoleQueries(scale, Date.now())) {
    const name = `${procedure}: ${label}`;
    if (!only.test(name)) continue;
    const samples: number[] = [];
    // The first call is left out: it reads from the disk.
    while (samples.length <= CALLS && (samples.length < 3 || median(samples) < 300)) {
      const began = performance.now();
      await call(server.url, staff[as ?? 'admin'], procedure, input);
      samples.push(performance.now() - began);
    }
    times.set(name, percentile(samples.slice(1), 0.95));
  }
  return times;
}

function heavyWork(
  { url }: Measured,
  { admin, moderator }: Staff,
): Record<string, () => Promise<unknown>> {
  return {
    async [PRUNING]() {
      // Twice, so that one of them is a change whatever an earlier run left.
      for (const retentionDays of [31, 30])
        await call(url, admin, 'settings.update', { retentionDays });
      const expired = { to: toIso(Date.now() - 35 * DAY), limit: 1 };
      while ((await call<{ total: number }>(url, admin, 'security.events', expired)).total > 0)
        await delay(1000);
    },
    async 'An export of 25,000 events, masked'() {
      const link = await call<{ url: string }>(url, moderator, 'exports.create', {
        dataset: 'events',
        format: 'csv',
        filters: { userId: userId(100) },
      });
      await (
        await fetch(url + link.url, { headers: { authorization: `Bearer ${moderator.token}` } })
      ).arrayBuffer();
    },
    async 'An import of 100,000 ranges'() {
      const text = Array.from(
        { length: 100_000 },
        (_, n) => `${11 + (n >> 16)}.${(n >> 8) & 255}.${n & 255}.0/24`,
      ).join('\n');
      const { importId } = await call<{ importId: string }>(url, admin, 'addresses.import', {
        text,
        reason: 'Benchmark',
        dryRun: false,
      });
      await call(url, admin, 'addresses.removeImport', { importId, reason: 'Benchmark' });
    },
    async 'A flood of 3,000 sign-ins'() {
      const guess = (n: number): Promise<unknown> =>
        post(
          `${url}/trpc/auth.login`,
          { username: n % 2 ? usernameOf(5000 + n) : `nobody${n}`, password: 'a guess' },
          { address: loopbackAddress(n % 500) },
        );
      const flooder = async (first: number): Promise<void> => {
        for (let n = first; n < 3000; n += 250)
          await delay(n === first ? first * 2 : 0).then(() => guess(n));
      };
      await Promise.all(Array.from({ length: 250 }, (_, first) => flooder(first)));
    },
  };
}

function examine(dialect: Dialect, scale: number, rounds: number, only: RegExp): Promise<Findings> {
  return withDataset(dialect, scale, async (env) => {
    progress(`Measuring ${dialect} at ${scale} million players…`);
    const staff = await prepare(env, scale === 1 && only.test(PRUNING) ? EXPIRED_EVENTS : 0);
    const starts: number[] = [];
    while (starts.length < rounds - 1) {
      const trial = await Measured.gatehouse(env);
      starts.push(trial.startMs);
      await trial.stop();
    }
    const server = await Measured.gatehouse(env);
    const passes: Map<string, number>[] = [];
    const stalls = new Map<string, number>();
    stalls.set(
      'Console queries',
      await server.stallDuring(async () => {
        while (passes.length < rounds) passes.push(await timeQueries(server, staff, scale, only));
      }),
    );
    for (const [name, work] of Object.entries(scale === 1 ? heavyWork(server, staff) : {})) {
      if (!only.test(name)) continue;
      progress(`${name}…`);
      stalls.set(name, await server.stallDuring(work));
    }
    await server.stop();
    const queries = new Map(
      [...(passes[0]?.keys() ?? [])].map((name) => [
        name,
        median(passes.map((pass) => pass.get(name) ?? 0)),
      ]),
    );
    return { queries, stalls, startMs: median([...starts, server.startMs]) };
  });
}

export async function measureData(dialect: Dialect, rounds: number, only: RegExp): Promise<void> {
  const tenth = await examine(dialect, 0.1, rounds, only);
  const full = await examine(dialect, 1, rounds, only);
  const rows = [...full.queries]
    .map(([name, ms]) => ({ name, ms, growth: ms / (tenth.queries.get(name) ?? ms) }))
    .sort((a, b) => b.ms - a.ms);
  printTable(
    `Console queries on ${dialect}`,
    ['Query', 'p95, ms', `${TARGET.queryMs} ms`, '× a tenth of the data', `${TARGET.growth} ×`],
    rows.map(({ name, ms, growth }) => [
      name,
      ms,
      verdict(ms <= TARGET.queryMs),
      growth,
      verdict(growth <= TARGET.growth),
    ]),
  );
  printTable(
    `Longest event-loop stall on ${dialect}`,
    ['During', 'ms', `${TARGET.stallMs} ms`],
    [...full.stalls].map(([name, ms]) => [name, ms, verdict(ms <= TARGET.stallMs)]),
  );
  console.log(
    `\nStart to ready on ${dialect}: ${figure(full.startMs)} ms (${verdict(full.startMs <= TARGET.startMs)})`,
  );
}
