import { eq } from 'drizzle-orm';
import type { PgTable } from 'drizzle-orm/pg-core';
import { DAY, HOUR } from '../../../shared/time.ts';
import type { Environment } from '../../base/config.ts';
import type { NewRow, Tables } from '../../db/schema.ts';
import { offline } from '../crowd.ts';
import { call, type Sender } from '../http-client.ts';
import { Measured } from '../measured.ts';
import { turnRulesOn } from '../sockets/venue.ts';
import { caseId, draw, idOf, pick, STAFF, userId, usernameOf } from './rows.ts';
import { signInStaff } from './staff.ts';

type Recipes = { [Name in keyof Tables]?: [count: number, row: (n: number) => NewRow<Name>] };

const ROWS_A_WRITE = 10_000;
const SHIFT_ACTIONS = 600;
const WORDS = 'push mid left right wait heal tower boss ready back cover flank go now two'.split(
  ' ',
);

export const raidCaseId = (scale: number): string => caseId(50_000 * scale - 1);

function recipes(scale: number, now: number, ruleIds: string[]): Recipes {
  const sized = (count: number): number => count * scale;
  const at = (n: number, count: number, span: number): number =>
    Math.round(now - span * (1 - n / sized(count)));
  /** Player 100 is in one row of every 200: the worst page that staff will open. */
  const someone = (n: number, field: number): number =>
    n % 200 === 7 ? 100 : STAFF + draw(n, field, sized(1_000_000) - STAFF);
  const line = (n: number): string =>
    [1, 2, 3, 4, 5].map((field) => pick(WORDS, n, field)).join(' ');
  return {
    chatMessages: [
      sized(100_000),
      (n) => ({
        id: idOf(10, n),
        room: `room:hall-${draw(n, 31, 200)}`,
        audience: 'everyone',
        userId: userId(someone(n, 32)),
        username: usernameOf(someone(n, 32)),
        text: line(n),
        withheld: n % 50 ? null : 'blocked',
        sentAt: at(n, 100_000, HOUR),
      }),
    ],
    ruleHits: [
      sized(100_000),
      (n) => ({
        ruleId: pick(ruleIds, n, 33),
        createdAt: at(n, 100_000, 25 * DAY),
        userId: userId(someone(n, 34)),
        messageId: idOf(10, n),
        category: 'profanity',
        effects: n % 10 ? ['mask'] : ['block', 'strike'],
        strikeId: n % 10 ? null : idOf(11, n / 10),
        disputed: false,
        reviewable: n % 10 === 0,
      }),
    ],
    sanctions: [
      sized(30_000),
      (n) => {
        const isStrike = n < sized(10_000);
        const createdAt = at(n % sized(10_000), 10_000, 25 * DAY);
        return {
          id: idOf(11, n),
          userId: userId(someone(n, 35)),
          kind: isStrike ? 'strike' : 'mute',
          reason: 'Keep the chat civil',
          createdAt,
          createdBy: { type: 'user', id: userId(3) },
          expiresAt: createdAt + (isStrike ? 30 * DAY : DAY),
          undoneAt: n % 100 ? null : now,
        };
      },
    ],
    blocks: [
      sized(100_000),
      (n) => ({ userId: userId(STAFF + n * 9), blockedId: userId(someone(n, 36)), createdAt: now }),
    ],
    raidAccounts: [
      sized(1000),
      (n) => ({
        raidId: idOf(12, 0),
        caseId: raidCaseId(scale),
        userId: userId(sized(999_000) + n),
        flagged: n % 10 > 0,
        room: 'room:hall-1',
        text: line(n % 3),
        sentAt: now,
      }),
    ],
  };
}

/** Through the API, so that the latest audit entries are ones that can be undone. */
async function workShift(url: string, moderator: Sender): Promise<void> {
  const procedures = ['users.ban', 'users.mute', 'users.warn'];
  for (let n = 0; n < SHIFT_ACTIONS; n += 1) {
    const input = { userId: userId(2000 + n * 2), reason: 'Benchmark', durationSeconds: 3600 };
    await call(url, moderator, String(procedures[n % 3]), input);
  }
}

/** Turns the recommended rules on, and fills the tables that the first release lacked. */
export async function addLaterRows(env: Environment, scale: number): Promise<void> {
  const { admin, moderator } = await offline(env, signInStaff);
  const server = await Measured.gatehouse(env);
  await turnRulesOn(server.url, admin);
  // So that the hour's chat lasts as long as this data is used.
  await call(server.url, admin, 'settings.update', { chatRetentionHours: 48 });
  await workShift(server.url, moderator);
  await server.stop();

  await offline(env, async ({ db, rulebook, workLog }) => {
    // A server does this within seven minutes of the upgrade.
    await workLog.sumUp(Infinity);
    const ruleIds = (await rulebook.all()).map(({ id }) => id);
    for (const [name, [count, row]] of Object.entries(recipes(scale, Date.now(), ruleIds))) {
      for (let start = 0; start < count; start += ROWS_A_WRITE) {
        const length = Math.min(ROWS_A_WRITE, count - start);
        const rows = Array.from({ length }, (_, index) => row(start + index));
        await db.write((tx) => tx.insertMany(db.tables[name as keyof Tables] as PgTable, rows));
      }
    }
    const { cases } = db.tables;
    await db.write(async (tx) =>
      tx
        .update(cases)
        .set({ raidAccounts: 1000 * scale })
        .where(eq(cases.id, raidCaseId(scale))),
    );
  });
}
