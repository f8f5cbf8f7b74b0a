import { setImmediate as nextTurn } from 'node:timers/promises';
import { toIso } from '../../../shared/time.ts';
import type { Cancel } from '../../base/clock.ts';
import { inSteps } from '../../base/steps.ts';
import { ENDPOINT_SCOPE_PREFIX } from '../../cluster/cluster.ts';
import { toClientError } from '../../core/index.ts';
import type { Needs } from '../../modules/index.ts';
import type { OpenEndpoint } from '../../modules/rooms/index.ts';
import type { Message } from '../listeners/index.ts';
import type { Connection } from './connection.ts';
import type { Hub } from './hub.ts';

interface Hosted {
  endpoint: OpenEndpoint;
  /** From the moment they pass the endpoint's check, so also before their `welcome`. */
  connections: Set<Connection>;
}

function wrap({ mode, prefix }: OpenEndpoint, message: Message, now: number): Message {
  if (mode === 'direct') return message;
  const text = typeof message === 'string';
  if (mode === 'prefix')
    return text ? `${prefix}${message}` : Buffer.concat([Buffer.from(prefix ?? ''), message]);
  const data = text ? { data: message } : { data: message.toString('base64'), encoding: 'base64' };
  return JSON.stringify({ type: 'message', ...data, timestamp: toIso(now) });
}

/** Passes messages between the sockets at an endpoint. A socket's scope is also its channel. */
export class Relay {
  private readonly hosted = new Map<string, Hosted>();
  /** Goes up with every change that could close an endpoint, so a read under way is made again. */
  private revision = 0;

  constructor(
    private readonly deps: Needs<
      'clock' | 'log' | 'changes' | 'endpointGate' | 'tokens' | 'publishMeter'
    >,
    private readonly hub: Hub,
  ) {}

  start(): void {
    const { changes } = this.deps;
    changes.on('endpoint', ({ endpointId }) => this.recheck(({ id }) => id === endpointId));
    changes.on('account', ({ userId }) => this.recheck(({ ownerId }) => ownerId === userId));
    changes.on('missed', () => this.recheck(() => true));
  }

  /** Throws unless the endpoint takes sockets. */
  admit(connection: Connection): Promise<void> {
    return this.read(connection.scope, (endpoint) => {
      if (connection.closed) return;
      const connections = this.hosted.get(connection.scope)?.connections ?? new Set();
      this.hosted.set(connection.scope, { endpoint, connections: connections.add(connection) });
      this.deps.endpointGate.noteActivity(endpoint.id);
    });
  }

  /** A relay has no frame to refuse with, so a sender who outruns a listener waits. */
  async awaitRoom(sender: Connection): Promise<void> {
    const { clock, publishMeter } = this.deps;
    while (!sender.closed) {
      const waitMs = publishMeter.waitMs(sender.userId ?? '', sender.scope, sender.source);
      if (waitMs === 0) return;
      let cancel: Cancel | undefined;
      await new Promise<void>((resolve) => {
        sender.wake = resolve;
        cancel = clock.after(waitMs, resolve);
      });
      cancel?.();
    }
  }

  forward(sender: Connection, message: Message): void {
    const endpoint = this.hosted.get(sender.scope)?.endpoint;
    if (endpoint === undefined || this.isHello(message)) return;
    this.deps.endpointGate.noteActivity(endpoint.id);
    const wrapped = wrap(endpoint, message, this.deps.clock.now());
    this.deps.publishMeter.charge(sender.userId ?? '', Buffer.byteLength(wrapped));
    this.hub.relay(sender, sender.scope, wrapped);
  }

  release(connection: Connection): void {
    const connections = this.hosted.get(connection.scope)?.connections;
    if (connections?.delete(connection) && connections.size === 0)
      this.hosted.delete(connection.scope);
  }

  /** A client that sent the header may send a hello too, and the others must not get its token. */
  private isHello(message: Message): boolean {
    if (typeof message !== 'string' || !message.includes('"hello"')) return false;
    const token = /"token"\s*:\s*"([\w.-]+)"/.exec(message)?.[1];
    return token !== undefined && this.deps.tokens.read(token) !== null;
  }

  private async read(scope: string, use: (endpoint: OpenEndpoint) => void): Promise<void> {
    for (;;) {
      const { revision } = this;
      const endpoint = await this.deps.endpointGate.requireOpen(
        scope.slice(ENDPOINT_SCOPE_PREFIX.length),
      );
      if (revision === this.revision) return use(endpoint);
    }
  }

  private async recheck(affected: (endpoint: OpenEndpoint) => boolean): Promise<void> {
    this.revision += 1;
    const scopes = [...this.hosted].flatMap(([scope, { endpoint }]) =>
      affected(endpoint) ? scope : [],
    );
    for (const [index, scope] of scopes.entries()) {
      if (index > 0) await nextTurn();
      try {
        await this.read(scope, (endpoint) => {
          const hosted = this.hosted.get(scope);
          if (hosted) hosted.endpoint = endpoint;
        });
      } catch (error) {
        const refusal = toClientError(error, this.deps.log, 'relay');
        const connections = [...(this.hosted.get(scope)?.connections ?? [])];
        // At once, so that nothing is passed on while the sockets are closed in steps.
        this.hosted.delete(scope);
        await inSteps(connections, (connection) => connection.close(refusal));
      }
    }
  }
}
