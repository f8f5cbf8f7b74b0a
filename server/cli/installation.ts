import { existsSync } from 'node:fs';
import { openInstallation } from '../app.ts';
import { systemClock } from '../base/clock.ts';
import { readConfig } from '../base/config.ts';
import { createLogger } from '../base/logger.ts';
import { OperatorError } from '../base/operator-error.ts';
import { whileAnswering } from '../db/postgres/silence.ts';
import { sqliteFile } from '../db/sqlite/open.ts';
import type { Services } from '../modules/index.ts';

export function requireDatabase(dataDir: string): void {
  if (existsSync(sqliteFile(dataDir))) return;
  throw new OperatorError(
    `There is no Gatehouse database in ${dataDir}. Set GATEHOUSE_DATA_DIR to the folder that the server uses.`,
  );
}

/** Runs a one-off command on the configured data, whether or not a server is using it. */
export async function withInstallation(
  work: (services: Services) => Promise<void>,
  { mayCreate = false } = {},
): Promise<void> {
  // A command is not a node: the nodes learn of what it does from the database.
  const config = { ...readConfig(process.env), redisUrl: null };
  if (config.databaseUrl === null) {
    if (!mayCreate) requireDatabase(config.dataDir);
    else if (!existsSync(sqliteFile(config.dataDir)))
      process.stderr.write(`There is no Gatehouse database in ${config.dataDir}. Creating one.\n`);
  }
  const log = createLogger(config.logLevel, process.stderr);
  const run = async (): Promise<void> => {
    const installation = await openInstallation(config, { log });
    try {
      await work(installation.services);
    } finally {
      await installation.close();
    }
  };
  await whileAnswering(config.databaseUrl, systemClock, run());
}
