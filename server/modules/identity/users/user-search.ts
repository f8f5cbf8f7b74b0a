import { and, gt, inArray, isNotNull, isNull, lte, or, type SQL, sql } from 'drizzle-orm';
import type { PgColumn } from 'drizzle-orm/pg-core';
import { validate as isUuid } from 'uuid';
import { can } from '../../../../shared/permissions.ts';
import type { Page } from '../../../../shared/schemas/common.ts';
import type { SearchUsersInput, User } from '../../../../shared/schemas/users.ts';
import { fold } from '../../../../shared/text.ts';
import type { UserStatus } from '../../../../shared/vocabulary.ts';
import { type Actor, requirePermission } from '../../../core/index.ts';
import { equalsIfGiven, mapPage } from '../../../db/paging.ts';
import type { Needs } from '../services.ts';
import { banFacts } from './ban-state.ts';
import { emailKeyOf } from './email-keys.ts';
import { UserPages } from './user-pages.ts';

function contains(column: PgColumn, term: string): SQL {
  return sql`${column} like ${`%${term.replace(/[!%_]/g, '!$&')}%`} escape '!'`;
}

/** Whether a filter has an index that holds a small part of all users. */
function leavesFew({
  role = 'player',
  status = 'active',
  inviteId,
  externalId,
  username,
}: SearchUsersInput): boolean {
  return (
    role !== 'player' || status !== 'active' || (inviteId ?? externalId ?? username) !== undefined
  );
}

export class UserSearch {
  constructor(private readonly deps: Needs<'db' | 'clock' | 'names' | 'users'>) {}

  /** A query that finds no name, email or id is tried as a whole external id. */
  async search(actor: Actor, input: SearchUsersInput): Promise<Page<User>> {
    const page = await this.find(actor, input);
    const { query, ...filters } = input;
    if (page.total > 0 || !query || filters.externalId !== undefined) return page;
    return this.find(actor, { ...filters, externalId: query });
  }

  private async find(actor: Actor, input: SearchUsersInput): Promise<Page<User>> {
    const { db, clock } = this.deps;
    const { users, bans } = db.tables;
    const now = clock.now();
    const typed = fold(input.query ?? '');
    const term = typed.includes('@') ? emailKeyOf(typed) : typed;
    // A match on an email would tell a moderator what the mask hides.
    if (term.includes('@')) requirePermission(actor, 'personalData.view');
    const includeEmail = can(actor.role, 'personalData.view');
    const filters = and(
      input.username === undefined
        ? undefined
        : await this.deps.names.named(fold(input.username), db.read),
      equalsIfGiven(users.role, input.role),
      equalsIfGiven(users.externalId, input.externalId),
      equalsIfGiven(users.inviteId, input.inviteId),
      this.withStatus(input.status, now),
    );
    const byText = term !== '' && !isUuid(term);
    const where = and(
      filters,
      byText
        ? or(
            contains(users.usernameKey, term),
            includeEmail ? contains(users.emailKey, term) : undefined,
          )
        : equalsIfGiven(users.id, term || undefined),
    );
    const pages = new UserPages(db, input, where);
    const page = await (byText && !leavesFew(input)
      ? pages.searched(term, includeEmail)
      : pages.filtered());

    const inForce = await db.read
      .select({ userId: bans.userId, ...banFacts(bans) })
      .from(bans)
      .where(
        and(
          inArray(
            bans.userId,
            page.items.map((user) => user.id),
          ),
          gt(bans.endsAt, now),
        ),
      );
    const banOf = new Map(inForce.map((ban) => [ban.userId, ban]));
    return mapPage(page, (user) =>
      this.deps.users.present({ user, ban: banOf.get(user.id) ?? null }),
    );
  }

  private withStatus(status: UserStatus | undefined, now: number): SQL | undefined {
    const { erasedAt, bannedUntil } = this.deps.db.tables.users;
    if (status === 'erased') return isNotNull(erasedAt);
    return and(
      isNull(erasedAt),
      // The literal shows that the partial index applies.
      status === 'banned' ? and(sql`${bannedUntil} > 0`, gt(bannedUntil, now)) : undefined,
      status === 'active' ? lte(bannedUntil, now) : undefined,
    );
  }
}
