import { existsSync } from 'node:fs';
import { systemClock } from '../base/clock.ts';
import { readConfig } from '../base/config.ts';
import { OperatorError } from '../base/operator-error.ts';
import { AuditChain, openKeyring, secretFile } from '../core/index.ts';
import type { Database } from '../db/database.ts';
import { copyToPostgres } from '../db/postgres/copy.ts';
import { whileAnswering } from '../db/postgres/silence.ts';
import { markCopiedAway } from '../db/sqlite/copied-away.ts';
import { openSqlite, sqliteFile } from '../db/sqlite/open.ts';

const ROWS_A_LOG_LINE = 100_000;

function showProgress(table: string, copied: number, total: number): void {
  const line = `${table}: ${copied} of ${total} rows`;
  if (process.stdout.isTTY) process.stdout.write(`\r${line}${copied === total ? '\n' : ''}`);
  else if (copied === total || copied % ROWS_A_LOG_LINE === 0) console.log(line);
}

export async function copyInstallation(): Promise<void> {
  // Redis plays no part, and would make the configuration ask for the secret that this names.
  const config = readConfig({ ...process.env, GATEHOUSE_REDIS_URL: undefined });
  const file = sqliteFile(config.dataDir);
  if (config.databaseUrl === null)
    throw new OperatorError('Set GATEHOUSE_DATABASE_URL to the empty database to copy into.');
  if (!existsSync(file))
    throw new OperatorError(`GATEHOUSE_DATA_DIR: there is no ${file} to copy.`);

  const source = openSqlite(file);
  const lock = await source.lockForServing('alone');
  const keys = await openKeyring(config, source);
  const check = async (copy: Pick<Database, 'read' | 'tables'>): Promise<void> => {
    const verdict = await new AuditChain({
      db: { ...source, ...copy },
      keys,
      clock: systemClock,
    }).verify();
    if (!verdict.intact)
      throw new OperatorError(
        `Audit entry ${verdict.entryId} ${verdict.problem}. Nothing was kept.`,
      );
    console.log(`The audit chain holds in the copy: ${verdict.entries} entries.`);
  };
  const copying = copyToPostgres(source, config.databaseUrl, { progress: showProgress, check });
  const rows = await whileAnswering(config.databaseUrl, systemClock, copying);
  markCopiedAway(config.dataDir);
  await lock.release();
  await source.close();

  console.log(
    `Copied ${rows} rows. ${file} is still there, and is not used while GATEHOUSE_DATABASE_URL is set.`,
  );
  console.log(
    config.secret === null
      ? `Carry the secret over: set GATEHOUSE_SECRET on every node to the line in ${secretFile(config.dataDir)}`
      : 'Carry the secret over: give every node the same GATEHOUSE_SECRET as this command had.',
  );
}
