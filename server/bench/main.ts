import { cpus, totalmem } from 'node:os';
import { Argument, Command } from 'commander';
import { measureData } from './data/measure.ts';
import { runFaults } from './faults/faults.ts';
import { measureImports } from './imports.ts';
import { sqliteStorage } from './scratch.ts';
import { measureScreening } from './screening/measure.ts';
import { measureBans } from './sockets/ban-latency.ts';
import { measureMoves } from './sockets/moves.ts';
import { measureRemovals } from './sockets/outside-removal.ts';
import { comparePeers } from './sockets/peers.ts';
import { copyOf, prepareVenue, type Venue } from './sockets/venue.ts';

export interface Options {
  rounds: number;
  /** Only the servers, queries or faults whose names match. */
  only: RegExp;
  conda?: string;
}

let prepared: Promise<Venue> | undefined;

async function freshVenue(): Promise<Venue> {
  prepared ??= prepareVenue(sqliteStorage());
  return copyOf(await prepared);
}

const PARTS: Record<string, (options: Options) => Promise<void>> = {
  peers: async ({ rounds, only }) => comparePeers(await freshVenue(), rounds, only),
  bans: async ({ rounds, only }) => measureBans(await freshVenue(), rounds, only),
  removals: async ({ rounds }) => measureRemovals(await freshVenue(), rounds),
  moves: ({ rounds }) => measureMoves(rounds),
  sqlite: ({ rounds, only }) => measureData('sqlite', rounds, only),
  postgres: ({ rounds, only }) => measureData('postgres', rounds, only),
  screening: ({ rounds, only, conda }) => measureScreening(rounds, only, conda),
  imports: ({ only }) => measureImports(only),
  faults: ({ only }) => runFaults(only),
};

const program = new Command('npm run bench --')
  .description(
    'Measures the built product over loopback, and prints the tables of docs/performance.md.',
  )
  .addArgument(
    new Argument('[parts...]', 'all but faults, if none is given').choices(Object.keys(PARTS)),
  )
  .option('--rounds <count>', 'how many rounds each median is taken from', Number, 3)
  .option(
    '--only <pattern>',
    'only the servers, queries or faults whose names match',
    (text) => new RegExp(text, 'i'),
    /./,
  )
  .option('--conda <file>', 'a split of the CONDA chat data, for screening')
  .parse();

const memory = `${Math.round(totalmem() / 2 ** 30)} GiB`;
console.log(`${cpus().length} × ${cpus()[0]?.model}, ${memory}, Node ${process.versions.node}`);
const parts =
  program.args.length > 0 ? program.args : Object.keys(PARTS).filter((name) => name !== 'faults');
for (const name of parts) await PARTS[name]?.(program.opts<Options>());
process.exit();
