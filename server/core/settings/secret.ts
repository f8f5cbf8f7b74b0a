import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Config } from '../../base/config.ts';
import { randomToken } from '../../base/ids.ts';
import { Keyring } from '../../base/keyring.ts';
import { OperatorError } from '../../base/operator-error.ts';
import type { Database } from '../../db/database.ts';
import { MetaValue } from '../../db/meta.ts';

export function secretFile(dataDir: string): string {
  return join(dataDir, 'secret');
}

/** The secret that this configuration gives, if one exists yet. */
export function findSecret(config: Pick<Config, 'secret' | 'dataDir'>): string | null {
  const file = secretFile(config.dataDir);
  if (config.secret !== null || !existsSync(file)) return config.secret;
  // `trim` also drops the byte order mark and the line end that an editor may have added.
  const secret = readFileSync(file, 'utf8').trim();
  if (secret.length >= 32) return secret;
  throw new OperatorError(
    `${file} must hold a secret of at least 32 characters. Restore it, or set GATEHOUSE_SECRET.`,
  );
}

function generateSecret(dataDir: string): string {
  const secret = randomToken();
  mkdirSync(dataDir, { recursive: true, mode: 0o700 });
  writeFileSync(secretFile(dataDir), `${secret}\n`, { mode: 0o600, flag: 'wx', flush: true });
  return secret;
}

/** Finds or makes the secret, and stops if it is not the one that this database was made with. */
export async function openKeyring(config: Config, db: Database): Promise<Keyring> {
  const stored = new MetaValue<string>(db, 'secret_fingerprint');
  const file = secretFile(config.dataDir);
  const fingerprint =
    (await stored.get()) ??
    (await db.write(
      async (tx) => {
        await tx.lock('secret');
        const first =
          (await stored.get(tx)) ??
          new Keyring(findSecret(config) ?? generateSecret(config.dataDir)).fingerprint;
        await stored.set(tx, first);
        return first;
      },
      { durable: true },
    ));

  const secret = findSecret(config);
  if (secret === null) {
    throw new OperatorError(
      `This database's secret is missing. Put ${file} back, or set GATEHOUSE_SECRET to it.`,
    );
  }
  const keys = new Keyring(secret);
  if (keys.fingerprint === fingerprint) return keys;
  throw new OperatorError(
    `${config.secret === null ? `The secret in ${file}` : 'GATEHOUSE_SECRET'} differs from the secret that this database was made with. Set GATEHOUSE_SECRET to that one: tokens and the audit chain depend on it.`,
  );
}
