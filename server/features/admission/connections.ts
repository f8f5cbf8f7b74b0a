import type { GatewayStats } from '../../../shared/schemas/gateway.ts';
import type { LiveConnection, UserActionInput } from '../../../shared/schemas/users.ts';
import { MINUTE, toIso } from '../../../shared/time.ts';
import {
  AUTO_BAN_PREFIX,
  CONSOLE_SCOPE,
  nodeChannel,
  type PresentSocket,
} from '../../cluster/cluster.ts';
import type { Actor } from '../audit/actor.ts';
import type { Needs } from '../services.ts';
import { tooMany } from './address-limits.ts';

/** Ten tabs, each reloaded a dozen times a minute. */
const CONSOLE_ALLOWANCE = { connectsPerUser: 120, socketsPerUser: 20 };

export function connectsKey(userId: string, scope: string): string {
  return `user-connect:${userId}:${scope}`;
}

/** Who is connected, across all nodes. */
export class Connections {
  constructor(
    private readonly deps: Needs<
      'cluster' | 'settings' | 'clock' | 'staff' | 'addressRefs' | 'lastSeen' | 'consoleUpdates'
    >,
  ) {}

  /** Admission checks 4 and 5. */
  async seat(socket: PresentSocket): Promise<void> {
    const { cluster, settings, clock } = this.deps;
    const limits = socket.scope === CONSOLE_SCOPE ? CONSOLE_ALLOWANCE : settings.current.limits;
    const claim = await cluster.presence.claim(socket, {
      counterKey: connectsKey(socket.userId, socket.scope),
      connects: limits.connectsPerUser,
      windowMs: MINUTE,
      sockets: limits.socketsPerUser,
    });
    if (!claim.granted)
      throw tooMany('connections by this account', 'connectsPerUser', claim.until, clock.now());
    for (const { nodeId, userId, connectionId } of claim.evicted) {
      cluster.bus.publish(nodeChannel(nodeId), { kind: 'evict', userId, connectionId });
    }
    this.noteActivity(socket.userId);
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
    return { ...totals, bannedAddresses: autoBans.total };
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

  private noteActivity(userId: string): void {
    this.deps.lastSeen.touch(userId);
    this.deps.consoleUpdates.trickle('gateway', 'users');
  }
}
