import { createContext, Script } from 'node:vm';

/** A call was cut off because it did not return. */
export class Interrupted extends Error {}

const ATTEMPTS = 3;

// A script's timeout also stops the functions that it calls, whichever context they come from.
const script = new Script('run()');
const context = createContext({ run: null });

function cpuMs(): number {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1000;
}

/**
 * Runs a pure function, or throws `Interrupted`. Time also runs out when the process is frozen or
 * starved, so a call that has had little of the CPU is made again.
 */
export function withinTime<Value>(limitMs: number, run: () => Value): Value {
  const cpuBefore = cpuMs();
  for (let attempt = 1; ; attempt += 1) {
    context.run = run;
    try {
      return script.runInContext(context, { timeout: limitMs, displayErrors: false });
    } catch (error) {
      if ((error as { code?: unknown } | null)?.code !== 'ERR_SCRIPT_EXECUTION_TIMEOUT')
        throw error;
      if (attempt === ATTEMPTS || cpuMs() - cpuBefore >= 0.8 * limitMs) throw new Interrupted();
    }
  }
}
