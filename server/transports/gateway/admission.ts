import { setImmediate as nextTurn } from 'node:timers/promises';
import { AppError } from '../../../shared/errors.ts';
import { HELLO_TIMEOUT_SECONDS } from '../../../shared/limits.ts';
import { isStaff } from '../../../shared/permissions.ts';
import { CONSOLE_ROOM } from '../../../shared/protocol.ts';
import { SECOND } from '../../../shared/time.ts';
import type { PresentSocket } from '../../cluster/cluster.ts';
import { CONSOLE_SCOPE } from '../../cluster/cluster.ts';
import type { Session } from '../../core/index.ts';
import { csrfBlocked, eventFrame } from '../../core/index.ts';
import type { Needs } from '../../modules/index.ts';
import type { Message } from '../listeners/index.ts';
import type { Connection, Offer } from './connection.ts';
import type { Hub } from './hub.ts';
import { parseFrame } from './parse-frame.ts';
import type { Relay } from './relay.ts';
import type { Supervisor } from './supervisor.ts';

/** Takes a socket from its upgrade to `welcome`. A refusal is thrown; the client may leave at any await. */
export class Admission {
  constructor(
    private readonly deps: Needs<
      | 'clock'
      | 'cluster'
      | 'addressLimits'
      | 'passes'
      | 'authenticator'
      | 'connections'
      | 'events'
      | 'notices'
      | 'footprints'
      | 'traffic'
      | 'admissionChecks'
    >,
    private readonly hub: Hub,
    private readonly supervisor: Supervisor,
    private readonly relay: Relay,
  ) {}

  async begin(connection: Connection, offer: Offer): Promise<void> {
    // The socket is in the hub already, so the supervisor closes it if a ban lands after this.
    await this.deps.admissionChecks.enforce('address', offer);
    if (offer.token !== null || offer.isConsole) return this.admit(connection, offer);
    if (connection.closed) return;
    offer.cancelHelloTimeout = this.deps.clock.after(HELLO_TIMEOUT_SECONDS * SECOND, async () => {
      // After a stall, timers run before the frames that came in time are read.
      await nextTurn();
      const message = `No token came within ${HELLO_TIMEOUT_SECONDS} seconds. Send a hello frame first.`;
      if (offer.token === null && !connection.closed)
        this.supervisor.refuse(connection, new AppError('AUTH_REQUIRED', message));
    });
  }

  /** The first message of a socket that had no token in its header. */
  async hello(connection: Connection, offer: Offer, message: Message): Promise<void> {
    offer.cancelHelloTimeout?.();
    const parsed = parseFrame(message);
    if ('error' in parsed || parsed.frame.type !== 'hello') {
      const cause = 'error' in parsed ? ` (${parsed.error.message})` : '';
      throw new AppError('AUTH_REQUIRED', `The first frame must be a hello with a token${cause}.`);
    }
    offer.deviceId = parsed.frame.deviceId;
    offer.token = parsed.frame.token;
    await this.admit(connection, offer);
  }

  /** The gateway's part in the check of the login. */
  async logIn(connection: Connection, offer: Offer): Promise<PresentSocket | null> {
    const session = await (offer.isConsole
      ? this.logInTab(connection, offer)
      : this.logInPlayer(connection, offer));
    if (session === null) return null;
    offer.isStaff = isStaff((session.impersonator ?? session).role);
    if (connection.relays) {
      if (session.impersonator)
        throw new AppError('AUTH_FAILED', 'Seeing as a player does not reach relays.');
      await this.relay.admit(connection);
      // Heard before the welcome, so that nothing sent in answer to it is missed.
      await this.hub.listen(connection, connection.scope);
    }
    return {
      connectionId: connection.id,
      nodeId: this.deps.cluster.nodeId,
      userId: (session.impersonator ?? session).userId,
      scope: session.impersonator ? CONSOLE_SCOPE : connection.scope,
      connectedAt: connection.connectedAt,
      address: offer.address,
      userAgent: connection.source.userAgent,
    };
  }

  private async admit(connection: Connection, offer: Offer): Promise<void> {
    await this.deps.admissionChecks.enforce('user', offer);
    const { seat } = offer;
    const { session } = connection;
    if (seat === null || session === null) return;
    if (connection.closed) return this.deps.connections.unseat(seat.userId, connection.id);
    await this.welcome(connection, session, seat);
    if (connection.kind !== 'gateway')
      await this.hub.join(connection, offer.isConsole ? CONSOLE_ROOM : connection.scope);
  }

  private async logInPlayer(connection: Connection, offer: Offer): Promise<Session | null> {
    let refused = false;
    try {
      return await this.authenticate(connection, offer.token);
    } catch (error) {
      refused = error instanceof AppError && error.code !== 'UNAVAILABLE';
      throw error;
    } finally {
      // Retries during an outage are no misuse: counting them would ban a whole campus.
      const { userId } = connection;
      if (!refused && userId !== null && userId === offer.passUserId)
        this.deps.passes.refund(userId);
    }
  }

  /** A tab's attempt counts against its address only if it turns out not to be staff's. */
  private async logInTab(connection: Connection, offer: Offer): Promise<Session | null> {
    const { addressLimits, events } = this.deps;
    try {
      if (!offer.fromOwnPage) throw csrfBlocked();
      return await this.authenticate(connection, offer.token);
    } catch (error) {
      // Tabs that retry through an outage must not get their own address banned.
      if (!(error instanceof AppError) || error.code === 'UNAVAILABLE') throw error;
      await addressLimits.admitSocket(offer.address);
      if (error.code !== 'CSRF_BLOCKED') throw error;
      events.refused(error, connection.source, null);
      connection.close(new AppError('AUTH_FAILED', error.message, { cause: error.code }));
      return null;
    }
  }

  /** `null` if the client has left. */
  private async authenticate(
    connection: Connection,
    token: string | null,
  ): Promise<Session | null> {
    const claims = this.deps.authenticator.claimsOf(token);
    if (connection.closed) return null;
    // Assigned before the database is read: a ban is either seen by the read or reaches the socket.
    const listening = this.hub.assign(connection, claims.userId);
    const session = await this.supervisor.verify(connection, claims);
    await listening;
    return connection.closed ? null : session;
  }

  private async welcome(
    connection: Connection,
    session: Session,
    seat: PresentSocket,
  ): Promise<void> {
    const { clock, passes, events } = this.deps;
    const { connectionId, userId, scope, address } = seat;
    const { source } = connection;
    connection.seated = true;
    if (scope !== CONSOLE_SCOPE)
      this.deps.footprints.noteLater(userId, address, connection.offer?.deviceId);
    connection.offer = null;
    this.deps.traffic.admitted(connection.kind);
    connection.passIssuedAt = clock.now();
    connection.send({
      type: 'welcome',
      connectionId,
      userId: session.userId,
      pass: passes.issue(userId, address),
    });
    const details = scope === CONSOLE_SCOPE ? { console: true } : undefined;
    events.record({ type: 'auth_success', message: 'Connected.', userId, source, details });
    if (!session.hasNotices || connection.relays) return;
    for (const event of await this.deps.notices.eventsFor(session, () => !connection.closed))
      connection.sendRaw(eventFrame(event));
  }
}
