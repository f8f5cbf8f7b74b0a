import { AppError } from '../../../shared/errors.ts';
import type { ImpersonationToken, UserActionInput } from '../../../shared/schemas/users.ts';
import { toIso } from '../../../shared/time.ts';
import { newId } from '../../base/ids.ts';
import type { Actor } from '../audit/actor.ts';
import type { Needs } from '../services.ts';
import { LOGIN_LIFETIME_MS } from './logins.ts';
import { requireNoSharedGame } from './shared-game.ts';

/** Lets an admin see what a player sees. The authenticator marks such a login as read-only. */
export class Impersonation {
  constructor(private readonly deps: Needs<'db' | 'clock' | 'staff' | 'users' | 'tokens'>) {}

  /** It lasts only while `parentLoginId`, the admin's own login, does. */
  begin(
    actor: Actor,
    parentLoginId: string,
    { userId, reason }: UserActionInput,
  ): Promise<ImpersonationToken> {
    const { db, clock, staff, users, tokens } = this.deps;
    return staff.onUser(actor, 'users.impersonate', userId, async (tx, user) => {
      if ((await users.get(userId, tx)).status !== 'active') {
        throw new AppError(
          'CONFLICT',
          `${user.username} is banned, so there is nothing to see as them.`,
        );
      }
      await requireNoSharedGame(db, actor.id ?? '', userId);
      const createdAt = clock.now();
      const expiresAt = createdAt + LOGIN_LIFETIME_MS.impersonation;
      const id = newId();
      await tx.insert(db.tables.logins).values({
        id,
        userId,
        kind: 'impersonation',
        grantedRole: 'player',
        createdAt,
        expiresAt,
        parentLoginId,
      });
      const token = tokens.sign({ userId, loginId: id, expiresAt });
      return {
        action: 'user.impersonate',
        reason,
        details: { expiresAt: toIso(expiresAt) },
        result: { token, expiresAt: toIso(expiresAt) },
      };
    });
  }
}
