import { eq } from 'drizzle-orm';
import { describe, expect, type TestContext, test } from 'vitest';
import { offline } from '../crowd.ts';
import { churn } from './churn.ts';
import { fileSizeLimit, lockedDatabase } from './disks.ts';
import { FLOODS, flood } from './floods.ts';
import { checkStored, kills } from './kills.ts';
import { malformed } from './malformed.ts';
import { racesOnOneNode } from './races.ts';
import { shares } from './shares.ts';
import { ban, NotPossibleHere, setStage, withServer } from './stage.ts';
import { failingStorage } from './storage.ts';
import { syncs } from './syncs.ts';

const SMALL: [string, () => Promise<string>][] = [
  ['silent sockets are dropped', () => flood(FLOODS['silent sockets'], 100)],
  ['half-sent requests are dropped', () => flood(FLOODS['half-sent requests'], 700)],
  ['a locked database is ridden out', () => failingStorage(lockedDatabase(), 5)],
  ['a disk that takes no writes is ridden out', () => failingStorage(fileSizeLimit(), 5)],
  ['kills lose nothing that was acknowledged', () => kills(3)],
  ['every ban is synced to disk', () => syncs(5)],
  ['no ban loses a race with a connect', () => racesOnOneNode(150)],
  ['bad tokens are refused', () => flood(FLOODS['bad tokens'], 1500)],
  ['slow readers are dropped', () => flood(FLOODS['slow readers'], 5)],
  ['unread answers do not pile up', () => flood(FLOODS['unread answers'], 4)],
  ['new addresses do not pile up', () => flood(FLOODS['new addresses'], 1000)],
  [
    'floods of calls fail nobody else',
    () =>
      shares({ accounts: 4, connections: 12, rounds: 1, only: /endpoints.update|games.create/ }),
  ],
  ['malformed input is refused clearly', () => malformed(120)],
  ['churn leaves the heap flat', () => churn({ visits: 40, visitsASecond: 100 })],
];

function skipIfNotPossible(context: TestContext) {
  return (error: unknown) => {
    if (error instanceof NotPossibleHere) context.skip(error.message);
    throw error;
  };
}

// Together, since several only wait for the server's timeouts. Each throws if an invariant fails.
describe.concurrent('in small', () => {
  test.for(SMALL)('%s', async ([, run], context) => {
    context.expect(await (async () => run())().catch(skipIfNotPossible(context))).toMatch(/\d/);
  });
});

test('the check after a crash notices a lost write, a changed entry and a ban without one', async () => {
  const { env, admin, players } = await setStage(1);
  const bans = await withServer(env, ({ url }) =>
    Promise.all(players.map((player) => ban(url, admin, player))),
  );
  await offline(env, async (services) => {
    const { db } = services;
    const entries = db.tables.auditEntries;
    const isBan = eq(entries.action, 'user.ban');
    const check = (more = {}) => checkStored(services, { bans, signUps: [], moves: [], ...more });
    await check();
    for (const kind of ['bans', 'signUps', 'moves'])
      await expect(check({ [kind]: ['never stored'] })).rejects.toThrow(`${kind} were lost`);
    await db.write(async (tx) => tx.update(entries).set({ reason: 'Another' }).where(isBan));
    await expect(check()).rejects.toThrow('chain is broken');
    await db.write(async (tx) => tx.delete(entries).where(isBan));
    await expect(check()).rejects.toThrow('one to one');
  });
});
