import { z } from 'zod';
import type { Role } from '../../../../shared/permissions.ts';
import { outranks } from '../../../../shared/permissions.ts';
import { role } from '../../../../shared/schemas/users.ts';
import { inversesOf, superseded } from '../../../core/index.ts';
import type { Transaction } from '../../../db/database.ts';
import type { Services } from '../services.ts';
import type { UserRow, UserWithBan } from './users.ts';

export async function giveRole(
  { users, logins, linkTokens }: Services,
  tx: Transaction,
  user: UserRow,
  role: Role,
  profileId: string | null,
): Promise<UserRow> {
  await logins.limitTo(tx, user.id, role);
  // It may have gone to an unverified address, which is not trusted with staff powers.
  await linkTokens.withdraw(tx, 'forgot', user.id);
  return users.update(tx, user, { role, profileId });
}

export const undoSetRole = inversesOf<Services>()({
  needs: z.object({ old: z.object({ role, profile: z.string().nullable().default(null) }) }),
  supersededBy: ['user.set_role'],
  async plan(services, { from, targetId: userId, details: { old } }) {
    const { user, ban } = (await services.users.byId(userId, from)) as UserWithBan;
    if (old.role === 'admin' && ban) return superseded('They have been banned since.');
    if (old.profile !== null && !(await services.profiles.find(old.profile, from)))
      return superseded('Their profile has been deleted since.');
    return {
      lost: outranks(old.role, user.role) ? 'They must sign in again to use the role.' : undefined,
      async apply({ tx }) {
        await services.admins.requireAnother(tx, user);
        await giveRole(services, tx, user, old.role, old.profile);
        return { changes: [{ type: 'account', userId }] };
      },
    };
  },
});
