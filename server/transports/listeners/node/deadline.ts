import type { Socket } from 'node:net';

const PATIENCE_MS = 10_000;

/** Drops an HTTP connection whose client keeps the server waiting. */
export class Deadline {
  private timer: NodeJS.Timeout | undefined;

  constructor(private readonly tcp: Socket) {
    this.restart();
    tcp.once('close', () => this.cancel());
  }

  /** It is the client's turn: to send a request or more of one, or to read. */
  restart(): void {
    if (this.tcp.destroyed) return;
    this.timer = this.timer?.refresh() ?? setTimeout(() => this.tcp.destroy(), PATIENCE_MS);
  }

  /** It is the server's turn. */
  cancel(): void {
    clearTimeout(this.timer);
    this.timer = undefined;
  }
}
