import { setImmediate as nextTurn } from 'node:timers/promises';
import { AppError } from '../../../shared/errors.ts';
import { isStaff } from '../../../shared/permissions.ts';
import { MINUTE, SECOND } from '../../../shared/time.ts';
import { inSteps } from '../../base/steps.ts';
import { CONSOLE_SCOPE, nodeChannel } from '../../cluster/cluster.ts';
import type { Session } from '../../core/index.ts';
import { toClientError } from '../../core/index.ts';
import type { LoginClaims } from '../../modules/identity/index.ts';
import { PASS_LIFETIME_MS } from '../../modules/identity/index.ts';
import type { Needs } from '../../modules/index.ts';
import type { Connection } from './connection.ts';
import type { Hub } from './hub.ts';

const RECHECKS_AT_ONCE = 50;
const SEEN_EVERY_MS = 10 * MINUTE;

/** Keeps open sockets true to their accounts: closes those that would no longer be admitted. */
export class Supervisor {
  constructor(
    private readonly deps: Needs<
      | 'clock'
      | 'log'
      | 'jobs'
      | 'cluster'
      | 'changes'
      | 'addressBans'
      | 'authenticator'
      | 'tokens'
      | 'passes'
      | 'lastSeen'
      | 'events'
      | 'traffic'
    >,
    private readonly hub: Hub,
  ) {}

  async start(): Promise<void> {
    const { changes, cluster, jobs } = this.deps;
    changes.on('account', ({ userId }) => this.recheck(this.concerning(userId)));
    // An admin who takes a seat stops seeing as the other players there.
    changes.on('room', () => this.recheck([...this.hub.impersonations]));
    changes.on('settings', () =>
      this.recheck(
        [...this.hub.connections].filter(({ session }) => session && session.kind !== 'game'),
      ),
    );
    for (const type of ['addressBan', 'addressImport', 'missed'] as const)
      changes.on(type, () => this.closeBannedAddresses());
    changes.on('missed', () => this.recheck([...this.hub.connections]));
    changes.on('kick', ({ userId, reason, at }) => {
      const kicked = new AppError('KICKED', `You were disconnected by staff: ${reason}`, {
        reason,
      });
      // News of a kick can come late, when the player is already back.
      for (const connection of this.hub.ofUser(userId))
        if (connection.connectedAt <= at) connection.close(kicked);
    });
    jobs.every('review sockets', SECOND, () => this.review());
    await cluster.bus.subscribe(nodeChannel(cluster.nodeId), (message) => {
      if (message.kind !== 'evict') return;
      const oldest = this.concerning(message.userId).find(({ id }) => id === message.connectionId);
      const cause = 'This account opened too many sockets, and this one was the oldest.';
      if (oldest) this.refuse(oldest, new AppError('CONCURRENT_LIMIT_EXCEEDED', cause));
    });
  }

  /** Reads the login, again if the account changed meanwhile, and keeps it on the connection. */
  async verify(connection: Connection, claims: LoginClaims): Promise<Session> {
    for (;;) {
      const { revision } = connection;
      const session = await this.deps.authenticator.authenticate(claims, 'reserved');
      if (revision !== connection.revision) continue;
      if (connection.scope === CONSOLE_SCOPE && !isStaff(session.role)) {
        throw new AppError('SESSION_REVOKED', 'This login no longer has staff powers.');
      }
      connection.session = session;
      if (session.impersonator && !connection.closed) this.hub.impersonations.add(connection);
      return session;
    }
  }

  /** Closes a socket for something that its client did or lacks, and records that. */
  refuse(connection: Connection, cause: unknown): void {
    const { log, events } = this.deps;
    const error = toClientError(cause, log, connection.source.route);
    const byAddress = error.code === 'CONNECTION_REJECTED' || error.code === 'RATE_LIMIT_EXCEEDED';
    const userId = connection.holderId ?? (byAddress ? this.offeredBy(connection) : null);
    events.refused(error, connection.source, userId);
    connection.close(error);
  }

  /** An address is refused before any login is read, and staff must still find the refusal by its player. */
  private offeredBy({ offer }: Connection): string | null {
    const { tokens, passes } = this.deps;
    if (offer?.token) return tokens.read(offer.token)?.userId ?? null;
    return offer?.pass ? passes.holderOf(offer.pass) : null;
  }

  private async closeBannedAddresses(): Promise<void> {
    const { addressBans, clock, traffic } = this.deps;
    const closeTimes = new Map<string, number[]>();
    await inSteps([...this.hub.connections], (connection) => {
      const refusal = addressBans.refusal(connection.source.address);
      if (refusal === null || connection.closed) return;
      connection.close(refusal);
      const banId = String(refusal.details?.id);
      const times = closeTimes.get(banId) ?? [];
      times.push(clock.now());
      closeTimes.set(banId, times);
    });
    traffic.closedByAddressBans(closeTimes);
  }

  private concerning(userId: string): Connection[] {
    return [
      ...this.hub.ofUser(userId),
      ...[...this.hub.impersonations].filter(({ holderId }) => holderId === userId),
    ];
  }

  private async recheck(connections: readonly Connection[]): Promise<void> {
    for (const connection of connections) connection.revision += 1;
    const recheckOne = async (connection: Connection): Promise<void> => {
      try {
        if (connection.session)
          await this.verify(connection, { loginId: connection.session.loginId });
      } catch (error) {
        // Also when the database cannot be read: the change may have been a ban.
        const refusal = toClientError(error, this.deps.log, connection.source.route);
        if (connection.closed) return;
        connection.close(refusal);
        const bannedAt = refusal.code === 'USER_BANNED' && refusal.details?.createdAt;
        if (typeof bannedAt === 'string')
          this.deps.traffic.closedByAccountBan(Date.parse(bannedAt));
      }
    };
    for (let start = 0; start < connections.length; start += RECHECKS_AT_ONCE) {
      if (start > 0) await nextTurn();
      await Promise.all(connections.slice(start, start + RECHECKS_AT_ONCE).map(recheckOne));
    }
  }

  private async review(): Promise<void> {
    const { clock, passes, lastSeen } = this.deps;
    const now = clock.now();
    const expired: Connection[] = [];
    for (const connection of this.hub.connections) {
      const { session } = connection;
      if (session === null || !connection.welcomed) continue;
      if (session.expiresAt <= now) expired.push(connection);
      if (now - (connection.seenAt ?? connection.connectedAt) >= SEEN_EVERY_MS) {
        connection.seenAt = now;
        lastSeen.touch((session.impersonator ?? session).userId);
      }
      if (connection.relays || now - connection.passIssuedAt < PASS_LIFETIME_MS / 2) continue;
      connection.passIssuedAt = now;
      connection.send({
        type: 'pass',
        pass: passes.issue(session.userId, connection.source.address),
      });
    }
    // Checked, not just closed: the login may have been extended since it was read.
    await this.recheck(expired);
  }
}
