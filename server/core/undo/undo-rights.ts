import { AppError } from '../../../shared/errors.ts';
import type { Permission, Role } from '../../../shared/permissions.ts';
import { canActOn, holds } from '../../../shared/permissions.ts';
import { DAY } from '../../../shared/time.ts';
import type { Reader } from '../../db/database.ts';
import { type Lookup, lookup } from '../../db/lookups.ts';
import type { Actor } from '../actions/actor.ts';
import { personOf, requirePermission } from '../actions/actor.ts';
import type { Needs } from '../services.ts';
import type { Entry } from './inverse.ts';
import type { Undoable } from './inverses.ts';

const OWN_FOR_MS = DAY;

/** Who may undo what. */
export class UndoRights {
  private readonly roles: Lookup<{ id: string; role: Role }>;

  constructor(private readonly deps: Needs<'db' | 'clock'>) {
    const { users } = deps.db.tables;
    this.roles = lookup(
      'role_of_user',
      users.id,
      (from, hasId) => from.select({ id: users.id, role: users.role }).from(users).where(hasId),
      (user) => user.id,
    );
  }

  /** Throws if the actor may not. Returns the permissions that it took. */
  async require(from: Reader, actor: Actor, undoable: Undoable): Promise<Permission[]> {
    const { entry, action, plan, steps } = undoable;
    const own = entry.actorId !== null && entry.actorId === actor.id;
    const needed = [action.permission];
    if (!own || entry.createdAt <= this.deps.clock.now() - OWN_FOR_MS) needed.push('audit.undo');
    if (needed.includes('audit.undo') && !holds(actor, 'audit.undo')) {
      const what = own ? 'your actions after 24 hours' : 'what someone else did';
      const details = { permission: 'audit.undo' };
      throw new AppError('PERMISSION_DENIED', `Only an admin or a lead can undo ${what}.`, details);
    }
    requirePermission(actor, action.permission);
    if (!own && actor.role !== 'admin' && (await this.authorRole(from, entry)) === 'admin')
      throw new AppError('PERMISSION_DENIED', 'Only an admin can undo what an admin did.');
    if (action.when !== null) {
      const target = { id: entry.targetId, role: await this.roleOf(from, entry.targetId) };
      if (!canActOn({ ...actor, id: personOf(actor) }, action.permission, target))
        throw new AppError(
          'PERMISSION_DENIED',
          'You can undo only what was done to an account of a lower role.',
        );
    }
    plan.require?.(actor);
    for (const step of steps) await this.require(from, actor, step);
    return needed;
  }

  private async authorRole(from: Reader, { actorType, actorId }: Entry): Promise<Role> {
    if (actorType === 'user') return this.roleOf(from, actorId);
    return actorType === 'api_key' || actorType === 'rule' ? 'moderator' : 'admin';
  }

  private async roleOf(from: Reader, userId: string | null): Promise<Role> {
    const [user] = userId === null ? [] : await this.roles(from, userId);
    return user?.role ?? 'player';
  }
}
