import Sqlite from 'better-sqlite3';
import { OperatorError } from '../../base/operator-error.ts';
import type { ServingLock } from '../database.ts';
import { driverCode } from '../outage.ts';

/** An exclusive lock on an empty file beside the database. The system frees it if we are killed. */
export function lockForServing(databaseFile: string): ServingLock {
  const lock = new Sqlite(`${databaseFile}.lock`, { timeout: 0 });
  try {
    lock.pragma('journal_mode = MEMORY');
    lock.exec('BEGIN EXCLUSIVE');
  } catch (error) {
    lock.close();
    if (driverCode(error) !== 'SQLITE_BUSY') throw error;
    throw new OperatorError(
      `GATEHOUSE_DATA_DIR: a running Gatehouse is using ${databaseFile}. Stop it first.`,
    );
  }
  return { renew: async () => {}, release: async () => void lock.close() };
}
