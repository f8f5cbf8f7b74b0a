import { DrizzleQueryError } from 'drizzle-orm';
import { type DestinationStream, type Logger as PinoLogger, pino } from 'pino';
import pretty from 'pino-pretty';

export type Logger = PinoLogger;

export const LOG_LEVELS = ['debug', 'info', 'warn', 'error', 'silent'] as const;
export type LogLevel = (typeof LOG_LEVELS)[number];

/** A failed query's message quotes its parameters, which may be hashes or personal data. */
function serializeError(error: unknown): unknown {
  const safe = error instanceof DrizzleQueryError ? error.cause : error;
  if (!(safe instanceof Error)) return String(safe);
  return {
    type: safe.name,
    code: Reflect.get(safe, 'code'),
    message: safe.message,
    stack: safe.stack,
  };
}

const MAX_UNWRITTEN_BYTES = 4 * 2 ** 20;

function dropLine(): void {}

/** Lines that a full disk or a stalled reader cannot take are lost. Pino's own output would hang the process. */
function standardOutput(): DestinationStream {
  const { stdout } = process;
  if (stdout.isTTY) return pretty({ singleLine: true, sync: true });
  stdout.off('error', dropLine).on('error', dropLine);
  return {
    write(line: string): void {
      if (stdout.writableLength < MAX_UNWRITTEN_BYTES) stdout.write(line);
    },
  };
}

/** One JSON object a line, or readable lines on a terminal. */
export function createLogger(level: LogLevel, to: DestinationStream = standardOutput()): Logger {
  return pino(
    {
      level,
      base: undefined,
      timestamp: pino.stdTimeFunctions.isoTime,
      formatters: { level: (label: string) => ({ level: label }) },
      serializers: { err: serializeError },
    },
    to,
  );
}
