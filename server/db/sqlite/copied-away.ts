import { existsSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Logger } from '../../base/logger.ts';

const noteFile = (dataDir: string): string => join(dataDir, 'copied-to-postgres');

export function markCopiedAway(dataDir: string): void {
  writeFileSync(noteFile(dataDir), 'The database in this folder was copied to PostgreSQL.\n');
}

/** Without the variable, a command would act on the old file and look as if it had worked. */
export function warnIfCopiedAway(dataDir: string, log: Logger): void {
  if (existsSync(noteFile(dataDir)))
    log.warn(
      `Using the SQLite database in ${dataDir}, which was copied to PostgreSQL. Set GATEHOUSE_DATABASE_URL to use that. If you mean to stay on SQLite, delete ${noteFile(dataDir)}.`,
    );
}
