import { AppError } from '../../shared/errors.ts';
import { HELLO_TIMEOUT_SECONDS } from '../../shared/limits.ts';
import { CONSOLE_ROOM } from '../../shared/protocol.ts';
import { SECOND } from '../../shared/time.ts';
import { csrfBlocked } from '../api/callers.ts';
import { CONSOLE_SCOPE } from '../cluster/cluster.ts';
import type { Session } from '../features/accounts/authenticator.ts';
import { eventFrame } from '../features/rooms/room-events.ts';
import type { Needs } from '../features/services.ts';
import type { Message } from '../transports/listeners/index.ts';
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
      | 'addressBans'
      | 'addressLimits'
      | 'passes'
      | 'authenticator'
      | 'connections'
      | 'events'
      | 'notices'
      | 'footprints'
      | 'traffic'
    >,
    private readonly hub: Hub,
    private readonly supervisor: Supervisor,
    private readonly relay: Relay,
  ) {}

  async begin(connection: Connection, offer: Offer): Promise<void> {
    // The socket is in the hub already, so the supervisor closes it if a ban lands after this.
    this.deps.addressBans.requireUnbanned(connection.source.address);
    if (connection.scope === CONSOLE_SCOPE) return this.admitConsole(connection, offer);
    const { clock, passes, addressLimits } = this.deps;
    const { address } = connection.source;
    const use = offer.pass === null ? null : await passes.redeem(offer.pass, address);
    offer.passUserId = use?.userId ?? null;
    if (!use?.honoured) await addressLimits.admitSocket(address);
    if (offer.token !== null) return this.admit(connection, offer, offer.token);
    if (connection.closed) return;
    offer.cancelHelloTimeout = clock.after(HELLO_TIMEOUT_SECONDS * SECOND, () => {
      const message = `No token came within ${HELLO_TIMEOUT_SECONDS} seconds. Send a hello frame first.`;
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
    await this.admit(connection, offer, parsed.frame.token);
  }

  private async admit(connection: Connection, offer: Offer, token: string): Promise<void> {
    let refused = false;
    let session: Session | null;
    try {
      session = await this.authenticate(connection, token);
    } catch (error) {
      refused = error instanceof AppError && error.code !== 'UNAVAILABLE';
      throw error;
    } finally {
      // Retries during an outage are no misuse: counting them would ban a whole campus.
      const { userId } = connection;
      if (!refused && userId !== null && userId === offer.passUserId)
        this.deps.passes.refund(userId);
    }
    if (session === null) return;
    if (!connection.relays) return this.welcome(connection, session);
    if (session.impersonator)
      throw new AppError('AUTH_FAILED', 'Seeing as a player does not reach relays.');
    await this.relay.admit(connection);
    // Heard before the welcome, so that nothing sent in answer to it is missed.
    await this.hub.listen(connection, connection.scope);
    await this.welcome(connection, session);
    await this.hub.join(connection, connection.scope);
  }

  /** Staff skip check 2, so it is made only for a tab that turns out not to be theirs. */
  private async admitConsole(connection: Connection, offer: Offer): Promise<void> {
    const { addressLimits, events } = this.deps;
    let session: Session | null;
    try {
      if (!offer.fromOwnPage) throw csrfBlocked();
      session = await this.authenticate(connection, offer.token);
    } catch (error) {
      // Tabs that retry through an outage must not get their own address banned.
      if (!(error instanceof AppError) || error.code === 'UNAVAILABLE') throw error;
      await addressLimits.admitSocket(connection.source.address);
      if (error.code !== 'CSRF_BLOCKED') throw error;
      events.refused(error, connection.source, null);
      return connection.close(new AppError('AUTH_FAILED', error.message, { cause: error.code }));
    }
    if (session === null) return;
    await this.welcome(connection, session);
    await this.hub.join(connection, CONSOLE_ROOM);
  }

  /** Check 3. `null` if the client has left. */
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

  private async welcome(connection: Connection, session: Session): Promise<void> {
    const { userId } = session.impersonator ?? session;
    const { clock, cluster, connections, passes, events } = this.deps;
    const { id: connectionId, source, connectedAt } = connection;
    const scope = session.impersonator ? CONSOLE_SCOPE : connection.scope;
    const { address, userAgent } = source;
    await connections.seat({
      connectionId,
      nodeId: cluster.nodeId,
      userId,
      scope,
      connectedAt,
      address,
      userAgent,
    });
    if (connection.closed) return connections.unseat(userId, connectionId);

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
    // The connection's session, not the one passed in: a warning may have come since.
    if (!connection.session?.hasNotices || connection.relays) return;
    for (const event of await this.deps.notices.eventsFor(session))
      connection.sendRaw(eventFrame(event));
  }
}
