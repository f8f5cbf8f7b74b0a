/**
 * Spreads a burst of work over turns of the event loop, so that sockets are served in between.
 * Past `mostWaiting`, work goes ahead at once: a stall is better than a queue with no end.
 */
export class Pacer {
  private readonly waiting: (() => void)[] = [];
  private started = 0;

  constructor(
    private readonly aTurn: number,
    private readonly mostWaiting: number,
  ) {}

  async wait(): Promise<void> {
    if (this.started < this.aTurn) this.count();
    else if (this.waiting.length < this.mostWaiting)
      await new Promise<void>((resolve) => this.waiting.push(resolve));
  }

  private count(): void {
    if (this.started++ === 0) setImmediate(() => this.nextTurn());
  }

  private nextTurn(): void {
    this.started = 0;
    for (const resume of this.waiting.splice(0, this.aTurn)) {
      this.count();
      resume();
    }
  }
}
