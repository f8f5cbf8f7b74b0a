import type { Redis } from 'ioredis';
import type { Logger } from '../../base/logger.ts';
import type { BusListener, BusMessage } from '../cluster.ts';
import { MemoryBus } from '../memory/bus.ts';
import { createConnection } from './connection.ts';
import type { RedisLink } from './link.ts';

const CHANNELS_A_COMMAND = 1000;

/** Subscribes to a channel only while this node has a listener for it. */
export class RedisBus extends MemoryBus {
  private readonly subscriber: Redis;

  constructor(
    url: string,
    private readonly link: RedisLink,
    private readonly nodeId: string,
    private readonly log: Logger,
  ) {
    super();
    this.subscriber = createConnection(url)
      .on('message', (channel, payload) => this.receive(channel, payload))
      .on('ready', () => this.subscribeToAll());
    // A replica lets it go on listening, and may hear nothing from the new primary.
    link.onFailedOver = () => this.reconnect();
  }

  get listening(): boolean {
    return this.subscriber.status === 'ready' && this.subscriber.stream.writable;
  }

  async connect(): Promise<void> {
    // It goes on trying by itself, and the link reports the outage.
    await this.subscriber.connect().catch(() => {});
  }

  override mayBeHeard(): boolean {
    return true;
  }

  override publishToOthers(channel: string, message: BusMessage): void {
    const { link } = this;
    const payload = this.nodeId + JSON.stringify(message);
    void link.attempt(
      () => link.redis.publish(link.channelPrefix + channel, payload),
      () => 0,
    );
  }

  override async subscribe(channel: string, listener: BusListener): Promise<void> {
    this.listeners.set(channel, listener);
    const subscribed = this.command(() =>
      this.subscriber.subscribe(this.link.channelPrefix + channel),
    );
    if (this.link.up) await subscribed;
  }

  override unsubscribe(channel: string): void {
    super.unsubscribe(channel);
    void this.command(() => this.subscriber.unsubscribe(this.link.channelPrefix + channel));
  }

  /** A connection that only listens would never notice that the other end has gone. */
  probe(): Promise<void> {
    return this.command(() => this.subscriber.ping());
  }

  close(): void {
    this.subscriber.disconnect();
  }

  /** After a failure the subscriptions are unknown, so the connection is made anew with them all. */
  private async command(send: () => Promise<unknown>): Promise<void> {
    if (!this.listening) return;
    await send().catch(() => this.reconnect());
  }

  private reconnect(): void {
    if (this.listening) this.subscriber.disconnect(true);
  }

  private subscribeToAll(): void {
    const channels = [...this.listeners.keys()].map((channel) => this.link.channelPrefix + channel);
    for (let start = 0; start < channels.length; start += CHANNELS_A_COMMAND) {
      void this.command(() =>
        this.subscriber.subscribe(...channels.slice(start, start + CHANNELS_A_COMMAND)),
      );
    }
  }

  private receive(prefixed: string, payload: string): void {
    if (payload.startsWith(this.nodeId)) return;
    const channel = prefixed.slice(this.link.channelPrefix.length);
    try {
      this.listeners.get(channel)?.(JSON.parse(payload.slice(payload.indexOf('{'))), channel);
    } catch (err) {
      this.log.error({ err, channel }, 'A message from another node could not be handled');
    }
  }
}
