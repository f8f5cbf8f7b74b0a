import { AppError } from '../../../shared/errors.ts';
import { canActOn, type Permission } from '../../../shared/permissions.ts';
import type { AuditTargetType } from '../../../shared/vocabulary.ts';
import type { Transaction } from '../../db/database.ts';
import { requireNotErased, type UserRow } from '../accounts/users.ts';
import type { NewEvent } from '../security/event-recorder.ts';
import type { Needs } from '../services.ts';
import type { Change } from '../sync/change-feed.ts';
import { type Actor, requirePermission } from './actor.ts';
import type { AuditTarget, NewEntry } from './chain.ts';

/** What an action hands back. There is no way to return a result without an audit entry. */
export interface Outcome<Result> extends NewEntry {
  result: Result;
  /** What every node must act on. */
  changes?: Change[];
  event?: NewEvent;
  /** Actions taken as part of this one. Each gets an entry of its own, ahead of this one's. */
  steps?: Outcome<unknown>[];
  /** Runs last, once this node has acted on the changes. It must not throw. */
  afterwards?(): Promise<void>;
}

export type UserWork<Result> = (
  tx: Transaction,
  user: UserRow,
) => Promise<Omit<Outcome<Result>, 'target'>>;

function withSteps(outcome: Outcome<unknown>): Outcome<unknown>[] {
  return [...(outcome.steps ?? []), outcome];
}

/** The console's routers whose answers an action on each kind of target can change. */
const AFFECTED_ROUTERS: Record<AuditTargetType, string[]> = {
  everyone: [],
  api_key: ['apiKeys'],
  webhook: ['webhooks'],
  user: ['cases', 'reports', 'appeals', 'security', 'users', 'bans', 'auth', 'gateway'],
  address: ['addresses', 'security', 'gateway'],
  address_import: ['addresses', 'security', 'gateway'],
  invite: ['invites'],
  mail: ['mail'],
  game: ['games', 'stats'],
  endpoint: ['endpoints'],
  export: [],
  settings: ['settings', 'auth'],
};

export function userTarget(user: Pick<UserRow, 'id' | 'username'>): AuditTarget {
  return { type: 'user', id: user.id, name: user.username };
}

export function requireRank(
  actor: Actor,
  permission: Permission,
  target: Pick<UserRow, 'id' | 'role'>,
): void {
  if (canActOn(actor, permission, target)) return;
  const message =
    actor.id === target.id
      ? 'You cannot do this to your own account.'
      : `You can do this only to accounts of a lower role; this one's is ${target.role}.`;
  throw new AppError('PERMISSION_DENIED', message, { permission, targetId: target.id });
}

/**
 * The one path of every staff action: check permission and rank, write the change and its audit
 * entry in one transaction, then act on sockets. Actions run one at a time across all nodes.
 */
export class StaffActions {
  constructor(
    private readonly deps: Needs<
      'db' | 'auditChain' | 'changes' | 'events' | 'consoleUpdates' | 'users' | 'webhookQueue'
    >,
  ) {}

  async run<Result>(
    actor: Actor,
    permission: Permission,
    work: (tx: Transaction) => Promise<Outcome<Result>>,
  ): Promise<Result> {
    const { db, auditChain, changes, events, consoleUpdates, webhookQueue } = this.deps;
    requirePermission(actor, permission);
    const outcome = await db.write(
      async (tx) => {
        await auditChain.lock(tx);
        const outcome = await work(tx);
        await this.requireStillEntitled(tx, actor, permission);
        for (const step of withSteps(outcome)) {
          await auditChain.append(tx, actor, step);
          await webhookQueue.addAction(tx, actor, step);
        }
        await changes.record(tx, ...withSteps(outcome).flatMap((step) => step.changes ?? []));
        return outcome;
      },
      { durable: true },
    );
    for (const { event } of withSteps(outcome)) if (event) events.record(event);
    consoleUpdates.changed('audit', ...AFFECTED_ROUTERS[outcome.target.type]);
    await outcome.afterwards?.();
    return outcome.result;
  }

  /** `run`, aimed at an account that the actor must outrank. */
  onUser<Result>(
    actor: Actor,
    permission: Permission,
    userId: string,
    work: UserWork<Result>,
  ): Promise<Result> {
    return this.run(actor, permission, (tx) =>
      this.stepOnUser(tx, actor, permission, userId, work),
    );
  }

  /** `onUser` inside another action, which must return the outcome among its `steps`. */
  async stepOnUser<Result>(
    tx: Transaction,
    actor: Actor,
    permission: Permission,
    userId: string,
    work: UserWork<Result>,
  ): Promise<Outcome<Result>> {
    const user = await this.deps.users.lock(tx, userId);
    requireRank(actor, permission, user);
    // A ban outlives erasure, so it can still be amended or lifted.
    if (permission !== 'users.ban') requireNotErased(user);
    return { ...(await work(tx, user)), target: userTarget(user) };
  }

  /** The role was read when the request began, and a bulk action can outlast a ban or a demotion. */
  private async requireStillEntitled(
    tx: Transaction,
    actor: Actor,
    permission: Permission,
  ): Promise<void> {
    if (actor.type !== 'user' || actor.id === null) return;
    const account = await this.deps.users.byId(actor.id, tx);
    requirePermission(
      { ...actor, role: account && !account.ban ? account.user.role : 'player' },
      permission,
    );
  }
}
