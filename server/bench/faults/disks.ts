import { execFileSync, spawnSync } from 'node:child_process';
import { rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import Sqlite from 'better-sqlite3';
import { sqliteFile } from '../../db/sqlite/open.ts';
import { scratchFolder } from '../scratch.ts';
import { NotPossibleHere } from './stage.ts';

/** A folder for the data and the log, and a way to stop a server from writing there. */
export interface Disk {
  name: string;
  folder: string;
  /** What a refused client must be told. */
  cause: RegExp;
  /** Returns what mends it. */
  fail(pid: number): () => void;
  remove?(): void;
}

const TMPFS_BYTES = 32 * 2 ** 20;

/** `null` where mounting is not allowed. */
export function smallTmpfs(): Disk | null {
  const folder = scratchFolder();
  const mount = ['-t', 'tmpfs', '-o', `size=${TMPFS_BYTES}`, 'tmpfs', folder];
  if (spawnSync('mount', mount).status !== 0) return null;
  const filler = join(folder, 'filler');
  return {
    name: 'Full tmpfs',
    folder,
    cause: /out of disk space/,
    fail() {
      try {
        writeFileSync(filler, Buffer.alloc(TMPFS_BYTES));
      } catch (error) {
        if ((error as NodeJS.ErrnoException).code !== 'ENOSPC') throw error;
      }
      return () => rmSync(filler);
    },
    remove: () => void execFileSync('umount', [folder]),
  };
}

export function fileSizeLimit(): Disk {
  if (spawnSync('prlimit', ['--version']).error)
    throw new NotPossibleHere('prlimit is not installed');
  return {
    name: 'File-size limit',
    folder: scratchFolder(),
    cause: /cannot be read or written/,
    fail(pid) {
      const limit = (bytes: string): void =>
        void execFileSync('prlimit', [`--pid=${pid}`, `--fsize=${bytes}:`]);
      limit('0');
      return () => limit('unlimited');
    },
  };
}

export function lockedDatabase(): Disk {
  const folder = scratchFolder();
  return {
    name: 'Write lock',
    folder,
    cause: /locked by another program/,
    fail() {
      const holder = new Sqlite(sqliteFile(folder)).exec('BEGIN EXCLUSIVE');
      return () => void holder.close();
    },
  };
}
