import { setImmediate as nextTurn } from 'node:timers/promises';
import { eq } from 'drizzle-orm';
import { AppError } from '../../../../shared/errors.ts';
import { MAX_PAGE_SIZE } from '../../../../shared/limits.ts';
import type {
  BulkBanInput,
  BulkPreviewInput,
  BulkResults,
  BulkTargets,
  BulkUnbanInput,
} from '../../../../shared/schemas/bans.ts';
import { invalidInput } from '../../../base/invalid-input.ts';
import type { Actor } from '../../../core/index.ts';
import { requirePermission, toClientError } from '../../../core/index.ts';
import { readPage } from '../../../db/paging.ts';
import {
  noSuchUser,
  requireApplicable,
  toBanSummary,
  type UserWithBan,
} from '../../identity/index.ts';
import type { Services } from '../services.ts';
import { banUser, unbanUser } from './actions.ts';

/** Each player is a staff action of their own, with its own result and audit entry. */
export class BulkBans {
  constructor(private readonly deps: Services) {}

  preview(actor: Actor, { action, ...targets }: BulkPreviewInput): Promise<BulkResults> {
    requirePermission(actor, 'users.bulk');
    const declared = action === 'ban' ? banUser : unbanUser;
    return this.each(targets, (found) =>
      requireApplicable(declared, actor, this.deps.users.present(found)),
    );
  }

  ban(actor: Actor, input: BulkBanInput): Promise<BulkResults> {
    requirePermission(actor, 'users.bulk');
    return this.each(input, ({ user }) =>
      banUser.run(this.deps, actor, { ...input, userId: user.id }),
    );
  }

  unban(actor: Actor, input: BulkUnbanInput): Promise<BulkResults> {
    requirePermission(actor, 'users.bulk');
    return this.each(input, ({ user }) =>
      unbanUser.run(this.deps, actor, {
        reason: input.reason,
        userId: user.id,
        expected: input.expected?.[user.id],
      }),
    );
  }

  private async each(
    targets: BulkTargets,
    act: (found: UserWithBan) => unknown,
  ): Promise<BulkResults> {
    const { users, log } = this.deps;
    const { ids, ...rest } = await this.select(targets);
    const usersById = await users.byIds(ids);
    const items: BulkResults['items'] = [];
    let outage: AppError | undefined;
    for (const userId of ids) {
      const found = usersById.get(userId);
      let error = outage ?? null;
      try {
        if (!found) throw noSuchUser();
        if (!outage) await act(found);
      } catch (cause) {
        error = toClientError(cause, log, 'bulk');
        // The rest would each wait for the same timeout.
        if (error.code === 'UNAVAILABLE') outage = error;
      }
      items.push({
        userId,
        username: found?.user.username ?? null,
        ban: found?.ban ? toBanSummary(found.ban) : null,
        error: error && { code: error.code, message: error.message },
      });
      await nextTurn();
    }
    return { items, ...rest };
  }

  private async select({
    userIds,
    inviteId,
    cursor,
  }: BulkTargets): Promise<Omit<BulkResults, 'items'> & { ids: string[] }> {
    if (userIds !== undefined && inviteId === undefined) {
      const ids = [...new Set(userIds)];
      return { ids, total: ids.length, nextCursor: null };
    }
    if (inviteId === undefined || userIds !== undefined)
      throw invalidInput('userIds', 'give either userIds or inviteId');
    const { read, tables } = this.deps.db;
    const { users, invites } = tables;
    const [invite] = await read
      .select({ id: invites.id })
      .from(invites)
      .where(eq(invites.id, inviteId));
    if (!invite) throw new AppError('NOT_FOUND', 'There is no invite with this id.');
    const { items, total, nextCursor } = await readPage(
      read,
      { cursor, limit: MAX_PAGE_SIZE },
      {
        select: () => read.select({ id: users.id, seq: users.seq }).from(users).$dynamic(),
        where: eq(users.inviteId, inviteId),
        orderBy: [users.seq],
        keyOf: ({ seq }) => [seq],
      },
    );
    return { ids: items.map(({ id }) => id), total, nextCursor };
  }
}
