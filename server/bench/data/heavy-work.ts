import { setTimeout as delay } from 'node:timers/promises';
import type { AuditEntry } from '../../../shared/schemas/audit.ts';
import type { Page } from '../../../shared/schemas/common.ts';
import { DAY, toIso } from '../../../shared/time.ts';
import { prune } from '../../db/prune.ts';
import type { Services } from '../../modules/index.ts';
import { type Build, FIRST_BUILD } from '../builds.ts';
import { loopbackAddress } from '../crowd.ts';
import { call, post } from '../http-client.ts';
import type { Measured } from '../measured.ts';
import { eventRow, userId, usernameOf } from './rows.ts';
import type { Staff } from './staff.ts';

type Work = Record<string, () => Promise<unknown>>;

export const PRUNING = 'Pruning 40,000 events';
const EXPIRED_EVENTS = 40_000;
const ROWS_A_WRITE = 2000;
const reason = 'Benchmark';

/** Or the server would purge an earlier run's ranges, and finish old erasures, while it is measured. */
export async function clearChores({ db, clock }: Services): Promise<void> {
  await prune(db, db.tables.addressBans.id, undefined);
  const finished = { key: 'erasures_finished', value: clock.now() };
  await db.write(async (tx) => tx.insert(db.tables.meta).values(finished).onConflictDoNothing());
}

export async function addExpiredEvents({ db, clock }: Services): Promise<void> {
  for (let start = 0; start < EXPIRED_EVENTS; start += ROWS_A_WRITE) {
    const numbers = Array.from({ length: ROWS_A_WRITE }, (_, index) => start + index);
    const expired = numbers.map((n) => eventRow(n, 5000 + n, clock.now() - 40 * DAY + n));
    await db.write((tx) => tx.insertMany(db.tables.securityEvents, expired));
  }
}

export function heavyWork(build: Build, { url }: Measured, { admin, moderator }: Staff): Work {
  const work: Work = {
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
        reason,
        dryRun: false,
      });
      await call(url, admin, 'addresses.removeImport', { importId, reason });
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
  if (build === FIRST_BUILD) return work;
  return {
    ...work,
    async 'A bulk ban of 1,000 players, and its undo'() {
      const userIds = Array.from({ length: 1000 }, (_, n) => userId(300_000 + n));
      const ban = { userIds, action: 'ban', reason, durationSeconds: 3600, removeChat: true };
      const { entryId } = await call<{ entryId: string }>(url, admin, 'users.applyBulk', ban);
      await call(url, admin, 'audit.undo', { entryId, reason });
    },
    async 'An import of 5,000 accounts, and its undo'() {
      const run = Date.now().toString(36);
      const lines = Array.from({ length: 5000 }, (_, n) => `${run}_${n},${run}-${n}`);
      const text = ['username,external_id', ...lines].join('\n');
      await call(url, admin, 'imports.accounts', { text, dryRun: false });
      const filter = { action: 'import.run', limit: 1 };
      const { items } = await call<Page<AuditEntry>>(url, admin, 'audit.list', filter);
      await call(url, admin, 'audit.undo', { entryId: items[0]?.id, reason });
    },
    async 'A backtest over 50,000 lines'() {
      await call(url, admin, 'rules.backtest', { categories: ['profanity'], effects: ['mask'] });
    },
  };
}
