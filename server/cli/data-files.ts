import { mkdtempSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { type Config, readConfig } from '../base/config.ts';
import { OperatorError } from '../base/operator-error.ts';
import { secretFile } from '../core/index.ts';
import { withJournals } from '../db/sqlite/backup.ts';
import { sqliteFile } from '../db/sqlite/open.ts';
import { stopRequested } from './signals.ts';

/** The configuration of a SQLite installation. `instead` is what to use on PostgreSQL. */
export function sqliteConfig(instead: string): Config {
  const config = readConfig(process.env);
  if (config.databaseUrl === null) return config;
  throw new OperatorError(
    `GATEHOUSE_DATABASE_URL is set, and this command is for SQLite. ${instead} See docs/operations.md.`,
  );
}

/** Every file that an installation's data can be in. */
export function dataFiles(dataDir: string): string[] {
  return [...withJournals(sqliteFile(dataDir)), secretFile(dataDir)];
}

/** A private folder that goes when the command ends. Inside `parent`, so a rename out is atomic. */
export function scratchFolder(parent: string): string {
  void stopRequested().then(() => process.exit(1));
  const folder = mkdtempSync(join(parent, '.gatehouse-partial-'));
  process.once('exit', () => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

/** Reports a refusal, or a failure of the disk or of SQLite, as a message that starts with `lead`. */
export async function explained<Result>(
  lead: string,
  work: () => Promise<Result>,
): Promise<Result> {
  try {
    return await work();
  } catch (error) {
    if (error instanceof OperatorError || (error instanceof Error && 'code' in error))
      throw new OperatorError(`${lead} ${error.message}`);
    throw error;
  }
}
