import { readFileSync } from 'node:fs';
import { expect, onTestFinished, test, vi } from 'vitest';
import { temporaryFolder } from '../../testing/storage.ts';
import { MetaValue } from '../meta.ts';
import { openSqlite, sqliteFile } from './open.ts';

test('a bulk write waits until a running checkpoint has copied the log', async () => {
  const file = sqliteFile(temporaryFolder());
  const db = openSqlite(file);
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
  onTestFinished(async () => {
    await db.close();
    vi.useRealTimers();
  });
  const isCopied = async () => readFileSync(file).includes('an earlier write');
  await db.write((tx) => new MetaValue(db, 'test').set(tx, 'an earlier write'));
  expect(await db.write(isCopied, { bulk: true })).toBe(false);

  vi.runOnlyPendingTimers();
  expect(await db.write(isCopied, { bulk: true })).toBe(true);
});
