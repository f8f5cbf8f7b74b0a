import { copyFileSync, existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { VERSION } from '../base/paths.ts';
import type { Dialect } from '../db/database.ts';
import { PASSWORD } from '../testing/client.ts';
import { openMailbox } from '../testing/mailbox.ts';
import { ALLOW_LOOPBACK, startReceiver } from '../testing/receiver.ts';
import { startServer } from '../testing/server.ts';
import { onCluster } from '../testing/storage.ts';
import { collectAnswers } from './data/answers.ts';
import { dump, install } from './data/dumps.ts';
import {
  countRows,
  DIALECTS,
  type Manifest,
  migrationHashes,
  releasePath,
} from './data/releases.ts';
import { actScene } from './data/scene.ts';
import { RECORD_FILE } from './surface/record.ts';

const secret = 'not a secret: it opens only the recorded test data';

/** An answer on each line. */
function manifestText({ answers, ...rest }: Manifest): string {
  const lines = answers.map((answer) => `    ${JSON.stringify(answer)}`).join(',\n');
  return `${JSON.stringify(rest, null, 2).slice(0, -2)},\n  "answers": [\n${lines}\n  ]\n}\n`;
}

async function record(dialect: Dialect): Promise<Record<string, string>> {
  const [mailbox, receiver] = [await openMailbox(), await startReceiver()];
  const first = await startServer({
    ...(await install(dialect, secret)),
    ...mailbox.env,
    ...ALLOW_LOOPBACK,
    GATEHOUSE_ADMIN_USERNAME: 'admin',
    GATEHOUSE_ADMIN_PASSWORD: PASSWORD,
  });
  const kept = await actScene(first, mailbox, receiver);
  // The restart writes what waits in batches, and leaves nothing to answer from but the database.
  const server = await first.restart();
  const answers = await collectAnswers(server, kept);
  const rows = await countRows(server.services.db);
  await server.node.close();

  const empty = Object.keys(rows).filter((table) => rows[table] === 0);
  expect(empty, 'give these tables rows in data/scene.ts').toEqual([]);
  const [stoppedAt, migrations] = [server.clock.now(), migrationHashes(dialect)];
  return {
    [`${dialect}.sql`]: dump(server.env),
    [`${dialect}.json`]: manifestText({ secret, stoppedAt, migrations, rows, kept, answers }),
  };
}

test(`record the data of ${VERSION}`, async () => {
  if (existsSync(releasePath(VERSION)))
    throw new Error(`${VERSION} is recorded already, and a release's record never changes.`);
  if (!onCluster) throw new Error('Recording needs postgresql and redis-server installed.');
  const files: Record<string, string> = {};
  for (const dialect of DIALECTS) Object.assign(files, await record(dialect));

  mkdirSync(releasePath(VERSION), { recursive: true });
  for (const [name, text] of Object.entries(files)) writeFileSync(releasePath(VERSION, name), text);
  copyFileSync(RECORD_FILE, releasePath(VERSION, 'surface.txt'));
});
