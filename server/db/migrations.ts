import { readMigrationFiles } from 'drizzle-orm/migrator';
import { OperatorError } from '../base/operator-error.ts';
import { packagePath } from '../base/paths.ts';
import type { Dialect } from './database.ts';

/** The statements of each migration, oldest first. A database's version is how many it has had. */
export function readMigrations(dialect: Dialect): string[][] {
  const migrationsFolder = packagePath('server', 'db', dialect, 'migrations');
  return readMigrationFiles({ migrationsFolder }).map((migration) => migration.sql);
}

export function refuseNewerData(version: number, known: number): void {
  if (version <= known) return;
  throw new OperatorError(
    `This database was written by a newer Gatehouse (format ${version}; this one reads up to ${known}). Nothing was changed. Upgrade Gatehouse, or restore a backup made before the upgrade.`,
  );
}
