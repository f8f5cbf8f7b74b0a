import type { AppError } from '../../../shared/errors.ts';
import type { GatewayStats } from '../../../shared/schemas/gateway.ts';
import type { LiveConnection, UserActionInput } from '../../../shared/schemas/users.ts';
import { MINUTE, toIso } from '../../../shared/time.ts';
import {
  AUTO_BAN_PREFIX,
  CONSOLE_SCOPE,
  GATEWAY_SCOPE,
  nodeChannel,
  type PresentSocket,
} from '../../cluster/cluster.ts';
import type { Actor } from '../audit/actor.ts';
import type { Needs } from '../services.ts';
import { type Reading, tooMany } from './reading.ts';

/** Ten tabs, each reloaded a dozen times a minute. */
const CONSOLE_ALLOWANCE = { connectsPerUser: 120, socketsPerUser: 20 };

export function connectsKey(userId: string, scope: string): string {
  return `user-connect:${userId}:${scope}`;
}

/** Who is connected, across all nodes. */
export class Connections {
  constructor(
    private readonly deps: Needs<
      | 'cluster'
      | 'addressBans'
      | 'settings'
      | 'clock'
      | 'staff'
      | 'addressRefs'
      | 'lastSeen'
      | 'consoleUpdates'
    >,
  ) {}

  /** Admission checks 4 and 5. */
  async seat(socket: PresentSocket): Promise<void> {
    const { cluster, settings } = this.deps;
    const limits = socket.scope === CONSOLE_SCOPE ? CONSOLE_ALLOWANCE : settings.current.limits;
    const claim = await cluster.presence.claim(socket, {
      counterKey: connectsKey(socket.userId, socket.scope),
      connects: limits.connectsPerUser,
      windowMs: MINUTE,
      sockets: limits.socketsPerUser,
    });
    if (!claim.granted) throw this.refusal(claim.until);
    for (const { nodeId, userId, connectionId } of claim.evicted) {
      cluster.bus.publish(nodeChannel(nodeId), { kind: 'evict', userId, connectionId });
    }
    this.noteActivity(socket.userId);
  }

  /** What `seat` would do with the user's next socket at the gateway. */
  async read(userId: string): Promise<Reading[]> {
    const { cluster, settings } = this.deps;
    const { connectsPerUser, socketsPerUser } = settings.current.limits;
    const [connects, sockets] = await Promise.all([
      cluster.limiter.peek(connectsKey(userId, GATEWAY_SCOPE)),
      cluster.presence.socketsOf(userId),
    ]);
    const open = sockets.filter(({ scope }) => scope === GATEWAY_SCOPE).length;
    return [
      {
        rule: 'connectsPerUser',
        refusal:
          connects && connects.count >= connectsPerUser ? this.refusal(connects.resetAt) : null,
        until: connects?.resetAt ?? null,
        usage: { count: connects?.count ?? 0, limit: connectsPerUser },
      },
      // One too many closes the oldest, so this never refuses.
      {
        rule: 'socketsPerUser',
        refusal: null,
        until: null,
        usage: { count: open, limit: socketsPerUser },
      },
    ];
  }

  unseat(userId: string, connectionId: string): void {
    this.deps.cluster.presence.release(userId, connectionId);
    this.noteActivity(userId);
  }

  async of(userId: string): Promise<LiveConnection[]> {
    const sockets = await this.deps.cluster.presence.socketsOf(userId);
    return sockets.map((socket) => ({
      ...socket,
      // An endpoint's id lets anyone in, so it is left out.
      scope: socket.scope.replace(/:.*/, ''),
      ...this.deps.addressRefs.fields(socket.address),
      connectedAt: toIso(socket.connectedAt),
    }));
  }

  async stats(): Promise<GatewayStats> {
    const { presence, limiter } = this.deps.cluster;
    const [totals, autoBans] = await Promise.all([
      presence.totals(),
      limiter.listed(AUTO_BAN_PREFIX, 0),
    ]);
    return { ...totals, bannedAddresses: autoBans.total + this.deps.addressBans.count() };
  }

  /** Closes the player's sockets and leaves their logins alone. */
  kick(actor: Actor, { userId, reason }: UserActionInput): Promise<void> {
    return this.deps.staff.onUser(actor, 'users.kick', userId, async () => ({
      action: 'user.kick',
      reason,
      changes: [{ type: 'kick', userId, reason, at: this.deps.clock.now() }],
      event: { type: 'user_kicked', message: `Kicked: ${reason}`, userId },
      result: undefined,
    }));
  }

  private refusal(until: number): AppError {
    return tooMany('connections by this account', 'connectsPerUser', until, this.deps.clock.now());
  }

  private noteActivity(userId: string): void {
    this.deps.lastSeen.touch(userId);
    this.deps.consoleUpdates.trickle('gateway', 'users');
  }
}
