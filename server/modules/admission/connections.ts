import type { AppError } from '../../../shared/errors.ts';
import type { GatewayStats } from '../../../shared/schemas/gateway.ts';
import type { LiveConnection } from '../../../shared/schemas/users.ts';
import { MINUTE, toIso } from '../../../shared/time.ts';
import { systemReport } from '../../base/system-report.ts';
import {
  AUTO_BAN_PREFIX,
  CONSOLE_SCOPE,
  GATEWAY_SCOPE,
  nodeChannel,
  type PresentSocket,
} from '../../cluster/cluster.ts';
import type { Lifecycle } from '../../core/index.ts';
import { type Reading, tooMany } from '../../core/index.ts';
import type { Services } from './services.ts';

/** Ten tabs, each reloaded a dozen times a minute. */
const CONSOLE_ALLOWANCE = { connectsPerUser: 120, socketsPerUser: 20 };

/** The rest of the file limit is for HTTP, sockets being admitted, staff and the databases. */
const SOCKETS_SHARE_OF_FILES = 0.8;
/** With the limit on attempts, a client that obeys it is never banned for trying again. */
const FULL_RETRY_SECONDS = 30;

let fileLimit: number | undefined;

function socketsThatFit(): number {
  fileLimit ??= Number(systemReport().userLimits?.open_files?.soft) || Infinity;
  return Math.floor(fileLimit * SOCKETS_SHARE_OF_FILES);
}

export function connectsKey(userId: string, scope: string): string {
  return `user-connect:${userId}:${scope}`;
}

/** Who is connected, across all nodes. */
export class Connections implements Lifecycle {
  private seated = 0;
  private maxSockets = Infinity;

  constructor(private readonly deps: Services) {}

  start(): void {
    const { config, cluster, jobs } = this.deps;
    this.maxSockets = config.maxSockets ?? socketsThatFit();
    cluster.presence.onRejoined.add((userIds) =>
      jobs.run('recount sockets', async () => {
        for (const userId of userIds) await this.evictExcess(userId);
      }),
    );
  }

  /** Counts the connection, and takes the place of the user's oldest socket if need be. */
  async seat(socket: PresentSocket, isStaff: boolean): Promise<void> {
    if (this.seated >= this.maxSockets && !isStaff) {
      const { userId, address, userAgent } = socket;
      this.deps.heldBack.note('maxSockets', userId, { address, userAgent, route: '/ws' });
      throw this.deps.heldBack.refusal('maxSockets', FULL_RETRY_SECONDS);
    }
    // Counted before the wait, so that a crowd arriving together cannot overshoot.
    this.seated += 1;
    const limits = this.limitsIn(socket.scope);
    const claim = await this.deps.cluster.presence.claim(socket, {
      counterKey: connectsKey(socket.userId, socket.scope),
      connects: limits.connectsPerUser,
      windowMs: MINUTE,
      sockets: limits.socketsPerUser,
    });
    if (!claim.granted) {
      this.seated -= 1;
      throw this.refusal(claim.until);
    }
    this.evict(claim.evicted);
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
    this.seated -= 1;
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

  private limitsIn(scope: string): typeof CONSOLE_ALLOWANCE {
    return scope === CONSOLE_SCOPE ? CONSOLE_ALLOWANCE : this.deps.settings.current.limits;
  }

  private evict(sockets: PresentSocket[]): void {
    for (const { nodeId, userId, connectionId } of sockets)
      this.deps.cluster.bus.publish(nodeChannel(nodeId), { kind: 'evict', userId, connectionId });
  }

  private async evictExcess(userId: string): Promise<void> {
    const sockets = await this.deps.cluster.presence.socketsOf(userId);
    for (const scope of new Set(sockets.map((socket) => socket.scope))) {
      const rivals = sockets.filter((socket) => socket.scope === scope);
      this.evict(rivals.slice(0, -this.limitsIn(scope).socketsPerUser));
    }
  }

  private refusal(until: number): AppError {
    return tooMany('connections by this account', 'connectsPerUser', until, this.deps.clock.now());
  }

  private noteActivity(userId: string): void {
    this.deps.lastSeen.touch(userId);
    this.deps.consoleUpdates.trickle('gateway', 'users');
  }
}
