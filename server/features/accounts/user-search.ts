import { and, eq, gt, inArray, isNotNull, isNull, notExists, or, type SQL, sql } from 'drizzle-orm';
import type { PgColumn, PgSelect, SelectedFields } from 'drizzle-orm/pg-core';
import { validate as isUuid } from 'uuid';
import { can } from '../../../shared/permissions.ts';
import type { Page } from '../../../shared/schemas/common.ts';
import type { SearchUsersInput, User } from '../../../shared/schemas/users.ts';
import { fold } from '../../../shared/text.ts';
import type { UserStatus } from '../../../shared/vocabulary.ts';
import { equalsIfGiven, mapPage, readPage } from '../../db/paging.ts';
import { type Actor, requirePermission } from '../audit/actor.ts';
import { banFacts, banInForce } from '../bans/ban-state.ts';
import type { Needs } from '../services.ts';
import type { UserRow } from './users.ts';

function contains(column: PgColumn, term: string): SQL {
  return sql`${column} like ${`%${term.replace(/[!%_]/g, '!$&')}%`} escape '!'`;
}

export class UserSearch {
  constructor(private readonly deps: Needs<'db' | 'clock' | 'users'>) {}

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
    const term = fold(input.query ?? '');
    // A match on an email would tell a moderator what the mask hides.
    if (term.includes('@')) requirePermission(actor, 'personalData.view');
    const includeEmail = can(actor.role, 'personalData.view');
    const candidates = term === '' || isUuid(term) ? null : db.userCandidates(term, includeEmail);

    // A cross join, because SQLite keeps its order: the index must drive, newest first.
    const selectFrom = (fields: SelectedFields): PgSelect =>
      candidates === null
        ? db.read.select(fields).from(users).$dynamic()
        : db.read.select(fields).from(candidates).crossJoin(users).$dynamic();
    const byText =
      candidates &&
      and(
        eq(users.seq, candidates.seq),
        or(
          contains(users.usernameKey, term),
          includeEmail ? contains(users.emailKey, term) : undefined,
        ),
      );

    const page = await readPage(db.read, input, {
      select: () => selectFrom({ user: users }) as unknown as PromiseLike<{ user: UserRow }[]>,
      countFrom: () => selectFrom({ seq: users.seq }),
      where: and(
        byText ?? equalsIfGiven(users.id, term || undefined),
        equalsIfGiven(users.role, input.role),
        equalsIfGiven(users.externalId, input.externalId),
        equalsIfGiven(users.inviteId, input.inviteId),
        this.withStatus(input.status, now),
      ),
      orderBy: [candidates?.seq ?? users.seq],
      keyOf: ({ user }) => [user.seq],
    });

    const inForce = await db.read
      .select({ userId: bans.userId, ...banFacts(bans) })
      .from(bans)
      .where(
        and(
          inArray(
            bans.userId,
            page.items.map(({ user }) => user.id),
          ),
          gt(bans.endsAt, now),
        ),
      );
    const banOf = new Map(inForce.map((ban) => [ban.userId, ban]));
    return mapPage(page, ({ user }) =>
      this.deps.users.present({ user, ban: banOf.get(user.id) ?? null }),
    );
  }

  private withStatus(status: UserStatus | undefined, now: number): SQL | undefined {
    const { read, tables } = this.deps.db;
    const { users, bans } = tables;
    if (status === 'erased') return isNotNull(users.erasedAt);
    if (status === undefined) return isNull(users.erasedAt);
    const bannedIds = read.select({ userId: bans.userId }).from(bans);
    return and(
      isNull(users.erasedAt),
      status === 'banned'
        ? inArray(users.id, bannedIds.where(gt(bans.endsAt, now)))
        : notExists(bannedIds.where(banInForce(bans, users.id, now))),
    );
  }
}
