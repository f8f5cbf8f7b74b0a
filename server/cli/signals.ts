import { constants } from 'node:os';
import { SECOND } from '../../shared/time.ts';

/** One Ctrl+C can arrive twice: from the terminal, and passed on by npm. */
const ECHO_MS = SECOND;

/**
 * Resolves at the first signal to stop. Another one later ends the process at once. Call it before
 * starting, so that a signal during the start is not lost.
 */
export function stopRequested(signals: NodeJS.Signals[] = ['SIGINT', 'SIGTERM']): Promise<void> {
  let firstAt: number | undefined;
  return new Promise((resolve) => {
    const onSignal = (signal: NodeJS.Signals): void => {
      firstAt ??= performance.now();
      resolve();
      if (performance.now() - firstAt < ECHO_MS) return;
      process.stderr.write('Stopped without waiting for pending writes.\n');
      process.exit(128 + constants.signals[signal]);
    };
    for (const signal of signals) process.on(signal, onSignal);
  });
}
