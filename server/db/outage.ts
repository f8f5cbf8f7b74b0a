import { DrizzleQueryError } from 'drizzle-orm';

/** The driver's own code for a failed query, such as `SQLITE_FULL`. */
export function driverCode(error: unknown): string {
  const cause = error instanceof DrizzleQueryError ? error.cause : error;
  return cause instanceof Error ? String(Reflect.get(cause, 'code') ?? '') : '';
}

/** If `error` means that the database cannot serve just now, says so in words fit for a client. */
export function describeOutage(error: unknown): string | null {
  const code = driverCode(error);
  if (code === 'SQLITE_FULL') return 'The server has run out of disk space.';
  if (/^SQLITE_(BUSY|LOCKED)/.test(code)) return 'The database is locked by another program.';
  if (/^SQLITE_(IOERR|CANTOPEN|READONLY)/.test(code))
    return 'The database cannot be read or written.';
  return null;
}
