import { AppError } from '../../../shared/errors.ts';
import { MAX_FRAME_BYTES } from '../../../shared/limits.ts';
import { ANNOUNCEMENT_ROOM } from '../../../shared/moderation.ts';
import { bucketOf } from '../../base/addresses.ts';
import { CONSOLE_SCOPE, ENDPOINT_SCOPE_PREFIX, GATEWAY_SCOPE } from '../../cluster/cluster.ts';
import { eventFrame } from '../../core/index.ts';
import type { Services } from '../../modules/index.ts';
import { bearerToken, cookieToken, type Requests } from '../http/request.ts';
import type { Head, Listener, Message, Socket, SocketHandlers } from '../listeners/index.ts';
import { Admission } from './admission.ts';
import type { Offer } from './connection.ts';
import { Connection } from './connection.ts';
import { FrameRate } from './frame-rate.ts';
import { Frames } from './frames.ts';
import { Hub } from './hub.ts';
import { Relay } from './relay.ts';
import { Subscriptions } from './subscriptions.ts';
import { Supervisor } from './supervisor.ts';

/** What may wait in a socket's inbox, before and after `welcome`. */
const INBOX_BYTES = { stranger: 2 * MAX_FRAME_BYTES, admitted: 16 * MAX_FRAME_BYTES };
/** Charged for each waiting frame, so that empty ones are bounded too. */
const FRAME_OVERHEAD_BYTES = 64;

function restarting(): AppError {
  return new AppError('SERVER_RESTARTING', 'The server is restarting. Connect again.');
}

function scopeOf(path: string, query: URLSearchParams | null): string {
  if (path !== '/ws') return ENDPOINT_SCOPE_PREFIX + path.slice('/ws/'.length, 128);
  return query?.get('console') === '1' ? CONSOLE_SCOPE : GATEWAY_SCOPE;
}

/** The WebSocket side of the listener: each socket's life, and the order and rate of its frames. */
export class Gateway implements SocketHandlers<Connection> {
  private readonly hub: Hub;
  private readonly supervisor: Supervisor;
  private readonly admission: Admission;
  private readonly frames: Frames;
  private readonly relay: Relay;
  private readonly subscriptions: Subscriptions;
  private opened = 0;
  private stopping = false;

  constructor(
    private readonly services: Services,
    private readonly requests: Requests,
    listener: Listener,
  ) {
    this.hub = new Hub(
      listener,
      services.cluster.bus,
      services.traffic.frames,
      services.publishMeter,
    );
    this.supervisor = new Supervisor(services, this.hub);
    this.relay = new Relay(services, this.hub);
    this.subscriptions = new Subscriptions(services, this.hub);
    this.admission = new Admission(services, this.hub, this.supervisor, this.relay);
    this.frames = new Frames(services, this.subscriptions);
  }

  async start(): Promise<void> {
    await this.supervisor.start();
    this.relay.start();
    this.subscriptions.start();
    this.services.changes.on('announcement', ({ text }) =>
      this.hub.sendToAll(
        eventFrame({ room: ANNOUNCEMENT_ROOM, event: 'server:announcement', data: { text } }),
      ),
    );
  }

  stop(): void {
    this.stopping = true;
    const error = restarting();
    for (const connection of this.hub.connections) connection.close(error);
  }

  /** Every such request is upgraded, since browsers cannot read why an upgrade was refused. */
  accepts(path: string): boolean {
    return /^\/ws(\/[^/]+)?$/.test(path);
  }

  upgrade(received: Head): Connection {
    const head = this.requests.read(received);
    const { cluster, clock, traffic } = this.services;
    const query = head.query === '' ? null : new URLSearchParams(head.query);
    const scope = scopeOf(head.path, query);
    const isConsole = scope === CONSOLE_SCOPE;
    this.opened += 1;
    const connectionId = `${cluster.nodeId}-${this.opened.toString(36)}`;
    const source = {
      address: head.address,
      userAgent: head.userAgent,
      // Not the path itself: an endpoint's id lets anyone in, and routes are logged.
      route: head.path === '/ws' ? '/ws' : '/ws/:endpointId',
      connectionId,
    };
    const offer: Offer = {
      address: head.address,
      isConsole,
      token: isConsole ? cookieToken(head) : bearerToken(head),
      pass: query?.get('pass') ?? null,
      passUserId: null,
      fromOwnPage: isConsole && this.requests.fromOwnPage(head),
      logIn: () => this.admission.logIn(connection, offer),
      seat: null,
      isStaff: false,
    };
    const connection = new Connection(
      source,
      scope,
      clock.now(),
      offer,
      new FrameRate(clock),
      traffic.frames,
    );
    return connection;
  }

  open(connection: Connection, socket: Socket): void {
    connection.socket = socket;
    this.hub.connections.add(connection);
    this.services.traffic.sockets.admitting += 1;
    const { offer } = connection;
    if (this.stopping) connection.close(restarting());
    else if (offer) this.work(connection, () => this.admission.begin(connection, offer));
  }

  ping(connection: Connection): void {
    this.withinRate(connection);
  }

  message(connection: Connection, message: Message): void {
    this.services.traffic.frames.in += 1;
    if (!this.withinRate(connection)) return;
    if (connection.busy) this.enqueue(connection, message);
    else this.work(connection, () => this.handle(connection, message));
  }

  /** Counts a frame, and closes the socket if that is one too many. */
  private withinRate(connection: Connection): boolean {
    const { clock, settings } = this.services;
    const { framesPerSecond } = settings.current.limits;
    if (connection.frameRate.admits(clock, framesPerSecond)) return true;
    this.tooFast(connection, `More than ${framesPerSecond} frames came in one second.`);
    return false;
  }

  private enqueue(connection: Connection, message: Message): void {
    connection.inbox ??= [];
    connection.inbox.push(message);
    connection.inboxBytes += message.length + FRAME_OVERHEAD_BYTES;
    if (connection.inboxBytes > INBOX_BYTES[connection.welcomed ? 'admitted' : 'stranger']) {
      this.tooFast(connection, 'Frames came faster than they could be answered.');
    }
  }

  private tooFast(connection: Connection, message: string): void {
    this.supervisor.refuse(
      connection,
      new AppError('RATE_LIMIT_EXCEEDED', message, { limit: 'framesPerSecond' }, 1),
    );
  }

  private async handle(connection: Connection, message: Message): Promise<void> {
    const { offer, source, holderId: userId } = connection;
    if (offer) return this.admission.hello(connection, offer, message);
    if (connection.relays) await this.relay.awaitRoom(connection);
    const credentialId = connection.session?.loginId ?? null;
    connection.claimant ??= { source, bucket: bucketOf(source.address), userId, credentialId };
    await this.services.fairShares.run(connection.claimant, message.length, async () => {
      // Read only now: a ban or a mute may have come while it waited.
      const { session, closed } = connection;
      if (closed || session === null) return;
      if (connection.relays) this.relay.forward(connection, message);
      else await this.frames.handle(connection, session, message);
    });
  }

  /** Runs `first`, then the frames that came meanwhile. Anything thrown ends the socket. */
  private work(connection: Connection, first: () => Promise<void>): void {
    connection.busy = true;
    void this.services.jobs.run('socket', async () => {
      try {
        await first();
        for (
          let next = connection.inbox?.shift();
          next !== undefined;
          next = connection.inbox?.shift()
        ) {
          connection.inboxBytes -= next.length + FRAME_OVERHEAD_BYTES;
          await this.handle(connection, next);
        }
      } catch (error) {
        this.supervisor.refuse(connection, error);
      }
      connection.inbox = null;
      connection.busy = false;
    });
  }

  close(connection: Connection): void {
    connection.socket = null;
    this.services.traffic.closed(
      connection.welcomed ? connection.kind : null,
      connection.closedFor,
    );
    connection.inbox = null;
    connection.offer?.cancelHelloTimeout?.();
    connection.wake?.();
    this.subscriptions.release(connection);
    this.relay.release(connection);
    this.hub.remove(connection);
    if (connection.seated && connection.holderId)
      this.services.connections.unseat(connection.holderId, connection.id);
  }
}
