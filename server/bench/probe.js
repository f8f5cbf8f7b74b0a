// Loaded into each measured server with --import. It only answers the benchmark's questions.
import { readFileSync } from 'node:fs';
import { monitorEventLoopDelay } from 'node:perf_hooks';
import { isMainThread } from 'node:worker_threads';

const RESOLUTION_MS = 1;
const delays = monitorEventLoopDelay({ resolution: RESOLUTION_MS });

/**
 * On Linux `maxRSS` starts at the size of the parent, which may be a large test runner.
 * @returns {number}
 */
function peakKibibytes() {
  if (process.platform !== 'linux') return process.resourceUsage().maxRSS;
  return Number(/^VmHWM:\s*(\d+)/m.exec(readFileSync('/proc/self/status', 'utf8'))?.[1]);
}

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
  peakMemory: () => peakKibibytes() * 1024,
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
