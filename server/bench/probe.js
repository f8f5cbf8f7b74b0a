// Loaded into each measured server with --import. It only answers the benchmark's questions.
import { monitorEventLoopDelay } from 'node:perf_hooks';
import { isMainThread } from 'node:worker_threads';

const RESOLUTION_MS = 1;
const delays = monitorEventLoopDelay({ resolution: RESOLUTION_MS });

/** @type {Record<string, () => unknown>} */
const answers = {
  cpu() {
    const { user, system } = process.cpuUsage();
    return user + system;
  },
  memory() {
    for (let pass = 0; pass < 3; pass += 1) globalThis.gc?.();
    return process.memoryUsage();
  },
  peakMemory: () => process.resourceUsage().maxRSS * 1024,
  // Off unless asked for, since its timer costs CPU.
  watchStalls() {
    delays.reset();
    return delays.enable();
  },
  longestStall() {
    delays.disable();
    return Math.max(0, delays.max / 1e6 - RESOLUTION_MS);
  },
};

if (isMainThread) {
  process.on('message', (question) => process.send?.({ answer: answers[String(question)]?.() }));
  process.on('disconnect', () => process.exit(1));
}
