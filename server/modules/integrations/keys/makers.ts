import { and, isNull } from 'drizzle-orm';
import { madeBy } from '../../../db/paging.ts';
import type { Needs } from '../services.ts';
import { revokeKey } from './actions.ts';

/** Revokes a member of staff's keys along with a change of their role, where that was asked for. */
export class KeyMakers {
  constructor(deps: Needs<'db' | 'users'>) {
    const { apiKeys } = deps.db.tables;
    deps.users.onRoleChange.add(async ({ tx, input: { userId, reason, revokeKeys }, step }) => {
      if (!revokeKeys) return;
      const live = and(madeBy(apiKeys.createdBy, userId), isNull(apiKeys.revokedAt));
      for (const { id } of await tx.select({ id: apiKeys.id }).from(apiKeys).where(live))
        await step(revokeKey, { keyId: id, reason });
    });
  }
}
