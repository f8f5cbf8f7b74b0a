import type { Cancel, Clock, Task } from './clock.ts';
import type { Logger } from './logger.ts';

/** Background work. A failure is logged and never ends the process; `stop` waits for the rest. */
export class Jobs {
  private readonly schedules: Cancel[] = [];
  private readonly running = new Set<Promise<void>>();

  constructor(
    private readonly clock: Clock,
    private readonly log: Logger,
  ) {}

  run(name: string, task: Task): Promise<void> {
    return this.track(task, (err) => this.log.error({ err, job: name }, 'Background work failed'));
  }

  /** Runs never overlap, and an outage is logged when it starts and ends, not on every run. */
  every(name: string, periodMs: number, task: Task): void {
    let busy = false;
    let failing = false;
    const attempt = async (): Promise<void> => {
      await task();
      if (failing) this.log.info({ job: name }, 'Background work recovered');
      failing = false;
    };
    const onFailure = (err: unknown): void => {
      if (!failing)
        this.log.error({ err, job: name }, 'Background work failed; it will be retried');
      failing = true;
    };
    this.schedules.push(
      this.clock.every(periodMs, async () => {
        if (busy) return;
        busy = true;
        await this.track(attempt, onFailure);
        busy = false;
      }),
    );
  }

  async stop(): Promise<void> {
    for (const cancel of this.schedules.splice(0)) cancel();
    while (this.running.size > 0) await Promise.all(this.running);
  }

  private track(task: Task, onFailure: (error: unknown) => void): Promise<void> {
    const run = (async () => task())()
      .catch(onFailure)
      .finally(() => this.running.delete(run));
    this.running.add(run);
    return run;
  }
}

/** Makes `task` run one at a time. Calls during a run share the one run that follows it. */
export function coalesce(task: () => Promise<void>): () => Promise<void> {
  let last: Promise<void> = Promise.resolve();
  let waiting: Promise<void> | null = null;
  const start = (): Promise<void> => {
    waiting = null;
    return task();
  };
  return () => {
    if (waiting === null) {
      waiting = last.then(start, start);
      last = waiting;
    }
    return waiting;
  };
}
