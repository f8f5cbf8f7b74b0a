import type { Cancel, Clock, Task } from '../base/clock.ts';

interface Timer {
  at: number;
  periodMs: number | null;
  task: Task;
}

/** Stands still until a test moves it. */
export class TestClock implements Clock {
  private readonly timers = new Set<Timer>();
  private stalled = 0;

  constructor(private time = Date.parse('2031-03-04T12:00:00Z')) {}

  now(): number {
    return this.time;
  }

  stalledMs(): number {
    return this.stalled;
  }

  /** Time passes while the process stands still, so no timer runs. */
  freeze(ms: number): void {
    this.time += ms;
    this.stalled += ms;
  }

  after(delayMs: number, task: Task): Cancel {
    return this.schedule({ at: this.time + delayMs, periodMs: null, task });
  }

  every(periodMs: number, task: Task): Cancel {
    return this.schedule({ at: this.time + periodMs, periodMs, task });
  }

  /** Jumps ahead, then runs each timer that is due once and waits for it. */
  async advance(ms: number): Promise<void> {
    this.time += ms;
    for (const timer of [...this.timers]
      .filter(({ at }) => at <= this.time)
      .sort((a, b) => a.at - b.at)) {
      if (!this.timers.has(timer)) continue;
      if (timer.periodMs === null) this.timers.delete(timer);
      else timer.at = this.time + timer.periodMs;
      await timer.task();
    }
  }

  private schedule(timer: Timer): Cancel {
    this.timers.add(timer);
    return () => this.timers.delete(timer);
  }
}
