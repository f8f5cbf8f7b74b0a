import type { Bus, BusListener, BusMessage } from '../cluster.ts';

export class MemoryBus implements Bus {
  protected readonly listeners = new Map<string, BusListener>();

  publish(channel: string, message: BusMessage): void {
    this.listeners.get(channel)?.(message, channel);
    this.publishToOthers(channel, message);
  }

  mayBeHeard(channel: string): boolean {
    return this.listeners.has(channel);
  }

  publishToOthers(_channel: string, _message: BusMessage): void {
    // A single node has no others.
  }

  async subscribe(channel: string, listener: BusListener): Promise<void> {
    this.listeners.set(channel, listener);
  }

  unsubscribe(channel: string): void {
    this.listeners.delete(channel);
  }
}
