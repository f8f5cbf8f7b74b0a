import { DrizzleQueryError } from 'drizzle-orm';

/** Socket errors, and PostgreSQL's classes for lost connections, lack of resources and shutdown. */
const UNREACHABLE_CODE =
  /^(E(CONN|PIPE|TIMEDOUT|NOTFOUND|AI_AGAIN|HOSTUNREACH|NETUNREACH)|08|53|57|25006|25P03)/;
/** `pg` gives its own failures no code. */
const UNREACHABLE_MESSAGE =
  /^(Connection terminated|Query read timeout|timeout e|Client (has encountered|was closed))/;

function driverError(error: unknown): { code?: unknown; message?: string } {
  const cause = error instanceof DrizzleQueryError ? error.cause : error;
  return cause instanceof Error ? cause : {};
}

/** The driver's own code for a failed query, such as `SQLITE_FULL`. */
export function driverCode(error: unknown): string {
  return String(driverError(error).code ?? '');
}

/** If `error` means that the database cannot serve just now, says so in words fit for a client. */
export function describeOutage(error: unknown): string | null {
  const code = driverCode(error);
  if (code === 'SQLITE_FULL' || code === '53100') return 'The server has run out of disk space.';
  if (/^SQLITE_(BUSY|LOCKED)/.test(code)) return 'The database is locked by another program.';
  if (/^SQLITE_(IOERR|CANTOPEN|READONLY)/.test(code))
    return 'The database cannot be read or written.';
  const unreachable =
    UNREACHABLE_CODE.test(code) || UNREACHABLE_MESSAGE.test(driverError(error).message ?? '');
  return unreachable ? 'The database is not answering.' : null;
}
