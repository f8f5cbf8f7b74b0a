import { existsSync } from 'node:fs';
import { openInstallation } from '../app.ts';
import { readConfig } from '../base/config.ts';
import { createLogger } from '../base/logger.ts';
import { OperatorError } from '../base/operator-error.ts';
import { sqliteFile } from '../db/sqlite/open.ts';
import type { Services } from '../features/services.ts';

/** Runs a one-off command on the configured data, whether or not a server is using it. */
export async function withInstallation(
  work: (services: Services) => Promise<void>,
  { mayCreate = false } = {},
): Promise<void> {
  // A command is not a node: the nodes learn of what it does from the database.
  const config = { ...readConfig(process.env), redisUrl: null };
  if (config.databaseUrl === null && !existsSync(sqliteFile(config.dataDir))) {
    const absent = `There is no Gatehouse database in ${config.dataDir}.`;
    if (!mayCreate) {
      throw new OperatorError(
        `${absent} Set GATEHOUSE_DATA_DIR to the folder that the server uses.`,
      );
    }
    process.stderr.write(`${absent} Creating one.\n`);
  }
  const log = createLogger(config.logLevel, process.stderr);
  const installation = await openInstallation(config, { log });
  try {
    await work(installation.services);
  } finally {
    await installation.close();
  }
}
