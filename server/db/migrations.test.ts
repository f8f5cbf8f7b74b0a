import { readdirSync, readFileSync } from 'node:fs';
import { generateDrizzleJson, generateSQLiteDrizzleJson } from 'drizzle-kit/api';
import { expect, test } from 'vitest';
import { packagePath } from '../base/paths.ts';
import { postgresTables } from './postgres/schema.ts';
import { sqliteTables } from './sqlite/schema.ts';

function latestSnapshot(dialect: string) {
  const folder = packagePath('server/db', dialect, 'migrations/meta');
  const newest = readdirSync(folder)
    .filter((name) => name.endsWith('_snapshot.json'))
    .sort()
    .at(-1);
  return JSON.parse(readFileSync(`${folder}/${newest}`, 'utf8'));
}

const asStored = (value: unknown) => JSON.parse(JSON.stringify(value));

test("both databases' migrations lead to the tables in the code", async () => {
  const sqlite = await generateSQLiteDrizzleJson(sqliteTables, undefined, 'snake_case');
  const postgres = generateDrizzleJson(postgresTables, undefined, undefined, 'snake_case');
  expect(latestSnapshot('sqlite').tables, 'run npm run db:generate').toEqual(
    asStored(sqlite.tables),
  );
  expect(latestSnapshot('postgres').tables, 'run npm run db:generate').toEqual(
    asStored(postgres.tables),
  );
});
