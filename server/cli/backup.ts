import { existsSync, linkSync, realpathSync, renameSync, statSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import type { Config } from '../base/config.ts';
import { Keyring } from '../base/keyring.ts';
import { OperatorError } from '../base/operator-error.ts';
import { VERSION } from '../base/paths.ts';
import { findSecret, secretFile } from '../core/index.ts';
import { readFingerprint, writeBackup } from '../db/sqlite/backup.ts';
import { sqliteFile } from '../db/sqlite/open.ts';
import { dataFiles, explained, scratchFolder, sqliteConfig } from './data-files.ts';
import { requireDatabase } from './installation.ts';

function matchingSecret(config: Config): string {
  const secret = findSecret(config);
  const fingerprint = readFingerprint(sqliteFile(config.dataDir));
  if (secret !== null && new Keyring(secret).fingerprint === fingerprint) return secret;
  throw new OperatorError(
    `This database's secret is needed. Run this with the server's GATEHOUSE_SECRET, or without one if the server uses ${secretFile(config.dataDir)}.`,
  );
}

function refuseExisting(target: string): void {
  if (existsSync(target)) throw new OperatorError(`${target} exists. Add --force to replace it.`);
}

/** Unlike a rename, a link fails if another backup took the name meanwhile. */
function placeNew(made: string, target: string): void {
  try {
    linkSync(made, target);
  } catch {
    refuseExisting(target);
    // This file system has no links.
    renameSync(made, target);
  }
}

export function backup(file: string, { force = false }): Promise<void> {
  const config = sqliteConfig(
    'Use `pg_dump --format=custom --file=FILE "$GATEHOUSE_DATABASE_URL"`, and keep the secret with the dump.',
  );
  return explained('No backup was made.', async () => {
    requireDatabase(config.dataDir);
    if (!existsSync(dirname(file))) throw new OperatorError(`There is no folder ${dirname(file)}.`);
    const target = join(realpathSync(dirname(file)), basename(file));
    const dataDir = realpathSync(config.dataDir);
    if ([...dataFiles(dataDir), `${sqliteFile(dataDir)}.lock`].includes(target))
      throw new OperatorError(`${target} is one of the installation's own files.`);
    if (statSync(target, { throwIfNoEntry: false })?.isFile() === false)
      throw new OperatorError(`${target} is not a file. Give the name of the file to write.`);
    if (!force) refuseExisting(target);

    const secret = matchingSecret(config);
    const made = join(scratchFolder(dirname(target)), 'backup');
    const createdAt = new Date().toISOString();
    await writeBackup(sqliteFile(dataDir), made, { secret, createdAt, version: VERSION });
    (force ? renameSync : placeNew)(made, target);
    console.log(`Wrote ${target}. It holds the secret and players' data: keep it private.`);
  });
}
