import { and, eq, gt, type Placeholder, type SQL } from 'drizzle-orm';
import type { PgColumn } from 'drizzle-orm/pg-core';
import { AppError } from '../../../../shared/errors.ts';
import type { BanSummary } from '../../../../shared/schemas/users.ts';
import { secondsUntil, toIso } from '../../../../shared/time.ts';
import type { Keyring } from '../../../base/keyring.ts';
import type { Row, Tables } from '../../../db/schema.ts';
import { appealTokenFor } from './appeal-tokens.ts';

export type BanFacts = Pick<Row<'bans'>, 'id' | 'reason' | 'createdAt' | 'expiresAt'>;

/** The one definition of "banned": a ban row that is neither lifted nor expired. */
export function banInForce(
  bans: Tables['bans'],
  user: PgColumn | string | Placeholder,
  now: number | Placeholder,
): SQL | undefined {
  return and(eq(bans.userId, user), gt(bans.endsAt, now));
}

export function banFacts(bans: Tables['bans']): Pick<Tables['bans'], keyof BanFacts> {
  return { id: bans.id, reason: bans.reason, createdAt: bans.createdAt, expiresAt: bans.expiresAt };
}

export function toBanSummary(ban: BanFacts): BanSummary {
  return {
    id: ban.id,
    reason: ban.reason,
    createdAt: toIso(ban.createdAt),
    expiresAt: toIso(ban.expiresAt),
  };
}

/** Pass `keys` only when the banned player is the one being answered: it adds their appeal token. */
export function bannedError(ban: BanFacts, now: number, keys?: Keyring): AppError {
  const term = ban.expiresAt === null ? 'permanently' : `until ${toIso(ban.expiresAt)}`;
  return new AppError(
    'USER_BANNED',
    `This account is banned ${term}: ${ban.reason}`,
    { ...toBanSummary(ban), ...(keys && { appealToken: appealTokenFor(keys, ban.id) }) },
    ban.expiresAt === null ? undefined : secondsUntil(ban.expiresAt, now),
  );
}
