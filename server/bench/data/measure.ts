import type { Dialect } from '../../db/database.ts';
import { type Build, FIRST_BUILD, THIS_BUILD } from '../builds.ts';
import { median, percentile, printTable, progress, ratioRow, spread } from '../figures.ts';
import { call } from '../http-client.ts';
import type { Measured } from '../measured.ts';
import { withDataset } from './dataset.ts';
import { addExpiredEvents, clearChores, heavyWork, PRUNING } from './heavy-work.ts';
import { consoleQueries, laterQueries, type Query } from './queries.ts';
import { type Staff, signInStaff } from './staff.ts';

type Figures = Map<string, number>;

/** What one start of a server gave, in milliseconds. */
interface Findings {
  /** The p95 of each query, by its name. */
  queries: Figures;
  /** Growth is taken from these, since a p95 of a few milliseconds is mostly chance. */
  medians: Figures;
  stalls: Figures;
  startMs: number;
}

const CALLS = 20;
const TARGET = { slowest: 0.6, growth: 3, stall: 0.33 };

async function timeQuery(
  { url }: Measured,
  staff: Staff,
  { procedure, input, as }: Query,
): Promise<number[]> {
  const samples: number[] = [];
  while (samples.length <= CALLS && (samples.length < 3 || median(samples) < 300)) {
    const began = performance.now();
    await call(url, staff[as ?? 'admin'], procedure, input);
    samples.push(performance.now() - began);
  }
  // The first call reads from the disk.
  return samples.slice(1);
}

function examine(build: Build, dialect: Dialect, scale: number, only: RegExp): Promise<Findings> {
  return withDataset(build, dialect, scale, async (env) => {
    progress(`${build.name}, on ${dialect} at ${scale} million players…`);
    const staff = await build.offline(env, async (services) => {
      await clearChores(services);
      if (scale === 1 && only.test(PRUNING)) await addExpiredEvents(services);
      return signInStaff(services);
    });
    const server = await build.serve(env);
    const found: Findings = {
      queries: new Map(),
      medians: new Map(),
      stalls: new Map(),
      startMs: server.startMs,
    };
    const lists = build === FIRST_BUILD ? [consoleQueries] : [consoleQueries, laterQueries];
    const askAll = async (): Promise<void> => {
      for (const query of lists.flatMap((list) => list(scale, Date.now()))) {
        const name = `${query.procedure}: ${query.label}`;
        if (!only.test(`Query ${name}`)) continue;
        const samples = await timeQuery(server, staff, query);
        found.queries.set(name, percentile(samples, 0.95));
        found.medians.set(name, median(samples));
      }
    };
    found.stalls.set('Console queries', await server.stallDuring(askAll));
    for (const [name, work] of Object.entries(scale === 1 ? heavyWork(build, server, staff) : {}))
      if (only.test(name)) found.stalls.set(name, await server.stallDuring(work));
    await server.stop();
    return found;
  });
}

/** Each round starts a server of each kind afresh. */
export async function measureData(dialect: Dialect, rounds: number, only: RegExp): Promise<void> {
  const [tenth, now, first]: [Findings[], Findings[], Findings[]] = [[], [], []];
  while (now.length < rounds) {
    first.push(await examine(FIRST_BUILD, dialect, 1, only));
    now.push(await examine(THIS_BUILD, dialect, 1, only));
    tenth.push(await examine(THIS_BUILD, dialect, 0.1, only));
  }
  type Kind = 'queries' | 'medians' | 'stalls';
  const each = (all: Findings[], kind: Kind, name: string): number[] =>
    all.flatMap((found) => found[kind].get(name) ?? []);
  const most = (all: Findings[], kind: Kind): number[] =>
    all.map((found) => Math.max(...found[kind].values()));
  const shown = (values: number[]): string => (values.length > 0 ? spread(values) : '');

  const queries = [...(now[0]?.queries.keys() ?? [])]
    .map((name) => {
      const [large, small] = [each(now, 'medians', name), each(tenth, 'medians', name)];
      const growth = median(large.map((ms, round) => ms / Number(small[round])));
      return { name, p95: each(now, 'queries', name), large, small, growth };
    })
    .sort((a, b) => median(b.p95) - median(a.p95));
  const versions = [THIS_BUILD.name, FIRST_BUILD.name];
  printTable(
    `Console queries on ${dialect}`,
    ['p95, ms', ...versions, 'Median, ms', '× a tenth of the data'],
    queries.map(({ name, p95, large, growth }) => [
      name,
      shown(p95),
      shown(each(first, 'queries', name)),
      median(large),
      growth,
    ]),
  );
  printTable(
    `Longest event-loop stall on ${dialect}`,
    ['ms', ...versions],
    [...(now[0]?.stalls.keys() ?? [])].map((name) => [
      name,
      shown(each(now, 'stalls', name)),
      shown(each(first, 'stalls', name)),
    ]),
  );
  const growers = queries
    .toSorted((a, b) => b.growth - a.growth)
    .filter(({ growth }, index) => index === 0 || growth > TARGET.growth);
  printTable(
    `Against the targets on ${dialect}`,
    ['ms', THIS_BUILD.name, `${FIRST_BUILD.name}, or a tenth of the data`, 'Ratio', 'Target', ''],
    [
      ratioRow('Longest stall', most(now, 'stalls'), most(first, 'stalls'), TARGET.stall),
      ratioRow('Slowest query', most(now, 'queries'), most(first, 'queries'), TARGET.slowest),
      ...growers.map(({ name, large, small }) =>
        ratioRow(`Growth of ${name}`, large, small, TARGET.growth),
      ),
    ],
  );
  console.log(`\nStart to ready on ${dialect}, ms: ${spread(now.map(({ startMs }) => startMs))}`);
}
