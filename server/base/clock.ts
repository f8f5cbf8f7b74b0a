import { stalledMs } from './stalls.ts';

export type Cancel = () => void;
export type Task = () => void | Promise<void>;

/** All time comes through here, so that tests can move it. */
export interface Clock {
  /** Epoch milliseconds. */
  now(): number;
  /** For short waits only: anything long is stored as a time and compared with `now`. */
  after(delayMs: number, task: Task): Cancel;
  every(periodMs: number, task: Task): Cancel;
  /** How long, in all, the process has stood still: frozen, or busy with one piece of work. */
  stalledMs(): number;
}

export const systemClock: Clock = {
  now: Date.now,
  stalledMs,
  after(delayMs: number, task: Task): Cancel {
    const timer = setTimeout(task, delayMs);
    return () => clearTimeout(timer);
  },
  every(periodMs: number, task: Task): Cancel {
    const timer = setInterval(task, periodMs);
    return () => clearInterval(timer);
  },
};
