import {
  chmodSync,
  copyFileSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  renameSync,
  writeFileSync,
} from 'node:fs';
import { basename, join } from 'node:path';
import { systemClock } from '../base/clock.ts';
import { Keyring } from '../base/keyring.ts';
import { OperatorError } from '../base/operator-error.ts';
import { AuditChain, secretFile } from '../core/index.ts';
import { type Manifest, unpackBackup } from '../db/sqlite/backup.ts';
import { openSqlite, sqliteFile } from '../db/sqlite/open.ts';
import { lockForServing } from '../db/sqlite/serving-lock.ts';
import { dataFiles, explained, scratchFolder, sqliteConfig } from './data-files.ts';

/** Leaves `copy` a migrated database. The checksum comes last, since it cannot say what is wrong. */
async function check(copy: string): Promise<Manifest & { entries: number }> {
  const { fingerprint, checksumHolds, ...manifest } = await unpackBackup(copy);
  const keys = new Keyring(manifest.secret);
  if (keys.fingerprint !== fingerprint)
    throw new OperatorError('Its secret is not the one that its data was made with.');
  const db = openSqlite(copy);
  const verdict = await new AuditChain({ db, keys, clock: systemClock }).verify().finally(db.close);
  if (!verdict.intact)
    throw new OperatorError(
      `Its audit log is broken: entry ${verdict.entryId} ${verdict.problem}.`,
    );
  if (!checksumHolds)
    throw new OperatorError('It has changed since it was made: its checksum does not match.');
  return { ...manifest, entries: verdict.entries };
}

/** Moves the files, or else puts back those that it has moved. */
function moveAll(moves: [from: string, to: string][]): void {
  const done: typeof moves = [];
  try {
    for (const move of moves) {
      renameSync(...move);
      done.unshift(move);
    }
  } catch (error) {
    for (const [from, to] of done) renameSync(to, from);
    throw error;
  }
}

function into(folder: string, files: string[]): [string, string][] {
  return files.map((file) => [file, join(folder, basename(file))]);
}

export function restore(file: string, { force = false }): Promise<void> {
  const { dataDir, secret: configured } = sqliteConfig(
    'Use `pg_restore --no-owner --single-transaction --dbname="$GATEHOUSE_DATABASE_URL" FILE` on an empty database, and start with the same secret. To move a SQLite backup there, restore it without that variable, then run `gatehouse copy-to-postgres`.',
  );
  return explained(`${file} was not restored.`, async () => {
    if (!existsSync(file)) throw new OperatorError('There is no such file.');
    mkdirSync(dataDir, { recursive: true, mode: 0o700 });
    // Taken without opening the present database, which may be why a restore is needed.
    const lock = lockForServing(sqliteFile(dataDir));
    const present = dataFiles(dataDir).filter(existsSync);
    if (present.length > 0 && !force)
      throw new OperatorError(
        `${dataDir} holds data already. Add --force to set it aside, or point GATEHOUSE_DATA_DIR at an empty folder.`,
      );

    const scratch = scratchFolder(dataDir);
    copyFileSync(file, sqliteFile(scratch));
    chmodSync(sqliteFile(scratch), 0o600);
    const { secret, createdAt, entries } = await check(sqliteFile(scratch));
    if (configured === null)
      writeFileSync(secretFile(scratch), `${secret}\n`, { mode: 0o600, flush: true });
    else if (configured !== secret)
      throw new OperatorError(
        `GATEHOUSE_SECRET differs from the backup's secret. Unset it, here and for the server, and run this again: the backup's secret then goes to ${secretFile(dataDir)}.`,
      );

    const day = new Date().toISOString().slice(0, 10);
    const aside = present.length > 0 ? mkdtempSync(join(dataDir, `replaced-${day}-`)) : null;
    moveAll([
      ...(aside === null ? [] : into(aside, present)),
      // Reversed, so that the database arrives last and is never there without its secret.
      ...into(dataDir, dataFiles(scratch).filter(existsSync).reverse()),
    ]);
    await lock.release();
    console.log(`Restored the backup of ${createdAt} to ${dataDir}.`);
    console.log(`Its audit log is intact: ${entries} ${entries === 1 ? 'entry' : 'entries'}.`);
    if (aside !== null) console.log(`The data that was there is in ${aside}`);
    if (configured !== null) console.log('Start the server with this same GATEHOUSE_SECRET.');
  });
}
