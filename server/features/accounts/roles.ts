import { and, eq, ne } from 'drizzle-orm';
import { AppError } from '../../../shared/errors.ts';
import type { SetRoleInput, User } from '../../../shared/schemas/users.ts';
import type { Transaction } from '../../db/database.ts';
import type { Actor } from '../audit/actor.ts';
import { requireRank, userTarget } from '../audit/staff-actions.ts';
import type { Needs } from '../services.ts';
import { requireNotErased, type UserRow } from './users.ts';

export class Roles {
  constructor(private readonly deps: Needs<'db' | 'staff' | 'users' | 'logins' | 'linkTokens'>) {}

  set(actor: Actor, { userId, role, reason }: SetRoleInput): Promise<User> {
    const { staff, users, logins, linkTokens } = this.deps;
    return staff.run(actor, 'users.setRole', async (tx) => {
      const user = await users.lock(tx, userId);
      if (role !== 'admin') await this.requireAnotherAdmin(tx, user);
      requireRank(actor, 'users.setRole', user);
      requireNotErased(user);
      if (user.role === role)
        throw new AppError('CONFLICT', `${user.username} already has the ${role} role.`);
      // Nobody outranks an admin, so nobody could lift the ban.
      if (role === 'admin' && (await users.get(userId, tx)).status !== 'active') {
        throw new AppError('CONFLICT', `${user.username} cannot be made an admin while banned.`);
      }
      await users.update(tx, user, { role });
      await logins.limitTo(tx, userId, role);
      // It may have gone to an unverified address, which is not trusted with staff powers.
      await linkTokens.withdraw(tx, 'forgot', userId);
      return {
        action: 'user.set_role',
        target: userTarget(user),
        reason,
        details: { old: { role: user.role }, new: { role } },
        changes: [{ type: 'account', userId }],
        result: await users.get(userId, tx),
      };
    });
  }

  /** Sound only inside a staff action, whose lock keeps two of these from overlapping. */
  async requireAnotherAdmin(tx: Transaction, leaving: UserRow): Promise<void> {
    if (leaving.role !== 'admin') return;
    const { users } = this.deps.db.tables;
    if (await this.deps.users.find(and(eq(users.role, 'admin'), ne(users.id, leaving.id)), tx))
      return;
    throw new AppError(
      'LAST_ADMIN',
      `${leaving.username} is the only admin. Promote someone else first.`,
    );
  }
}
