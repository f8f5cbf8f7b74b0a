import { printTable, progress } from '../figures.ts';
import { withCluster } from '../scratch.ts';
import { churn } from './churn.ts';
import { fileSizeLimit, lockedDatabase, smallTmpfs } from './disks.ts';
import { FLOODS, flood } from './floods.ts';
import { kills } from './kills.ts';
import { malformed } from './malformed.ts';
import { racesOnOneNode, racesOnTwoNodes } from './races.ts';
import { shares } from './shares.ts';
import { NotPossibleHere } from './stage.ts';
import { failingStorage } from './storage.ts';
import { syncs } from './syncs.ts';

const SHARES = { accounts: 50, connections: 400, rounds: 5, maxSlowdown: 5 };

/** Each at its full size. It throws if an invariant fails, and else says what it saw. */
const FAULTS: Record<string, () => Promise<string>> = {
  kills: () => kills(50),
  syncs: () => syncs(100),
  'races, one node': () => racesOnOneNode(10_000),
  'races, two nodes': () => withCluster((cluster) => racesOnTwoNodes(10_000, cluster)),
  'full disk': () => failingStorage(smallTmpfs() ?? fileSizeLimit(), 200),
  'locked database': () => failingStorage(lockedDatabase(), 200),
  'flood of bad tokens': () => flood(FLOODS['bad tokens'], 50_000),
  'flood of silent sockets': () => flood(FLOODS['silent sockets'], 10_000),
  'flood of slow readers': () => flood(FLOODS['slow readers'], 200),
  'flood of unread answers': () => flood(FLOODS['unread answers'], 500),
  'flood of half-sent requests': () => flood(FLOODS['half-sent requests'], 2000),
  'flood of new addresses': () => flood(FLOODS['new addresses'], 150_000),
  shares: () => shares(SHARES),
  'shares on PostgreSQL': () => withCluster((cluster) => shares(SHARES, cluster)),
  'malformed input': () => malformed(1000),
  churn: () => churn({ visits: 2400, visitsASecond: 4 }),
};

async function outcomeOf(run: () => Promise<string>): Promise<[verdict: string, seen: string]> {
  try {
    return ['holds', await run()];
  } catch (error) {
    if (error instanceof NotPossibleHere) return ['not run', error.message];
    console.error(error);
    process.exitCode = 1;
    return ['**failed**', String(error).split('\n')[0] ?? ''];
  }
}

export async function runFaults(only: RegExp): Promise<void> {
  const chosen = Object.entries(FAULTS).filter(([name]) => only.test(name));
  if (chosen.length === 0)
    throw new Error(`--only matches none of: ${Object.keys(FAULTS).join('; ')}`);
  const rows: string[][] = [];
  for (const [name, run] of chosen) {
    progress(`${name}…`);
    const outcome = await outcomeOf(run);
    progress(outcome.join(': '));
    rows.push([name, ...outcome]);
  }
  printTable('Faults', ['Run', 'Result', 'Seen'], rows);
}
