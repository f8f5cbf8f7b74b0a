import Sqlite from 'better-sqlite3';
import { count, eq, sql } from 'drizzle-orm';
import { drizzle } from 'drizzle-orm/better-sqlite3';
import { integer, sqliteTable, text } from 'drizzle-orm/sqlite-core';
import { expect, onTestFinished, test } from 'vitest';
import { readingRowsWhole } from './row-readers.ts';

const pets = sqliteTable('pets', {
  id: integer(),
  tame: integer({ mode: 'boolean' }),
  tags: text({ mode: 'json' }),
});
const toys = sqliteTable('toys', { pet: integer(), name: text() });
const withToys = (query) => query.from(pets).leftJoin(toys, eq(toys.pet, pets.id));

test.each(
  Object.entries({
    'a table': (db) => db.select().from(pets),
    'a whole join': (db) => withToys(db.select()),
    'a group whose first column is null': (db) =>
      withToys(db.select({ toy: { name: toys.name, pet: toys.pet } })),
    'a group from two tables': (db) =>
      withToys(db.select({ both: { name: toys.name, id: pets.id } })),
    'a deeper group': (db) =>
      withToys(db.select({ one: { two: { name: toys.name } }, tame: pets.tame })),
    expressions: (db) =>
      db.select({ 'a "b"': count(), text: sql`1`.mapWith(String).as('one') }).from(pets),
    'no rows': (db) => db.select().from(pets).where(eq(pets.id, 9)),
    'an update': (db) => db.update(pets).set({ id: pets.id }).returning(),
  }),
)('the rows of %s are those that drizzle makes by itself', async (_name, query) => {
  const client = new Sqlite(':memory:').exec(`
    create table pets (id, tame, tags); create table toys (pet, name);
    insert into pets values (1, 1, '["a"]'), (2, 0, null), (3, null, '{}');
    insert into toys values (1, 'ball'), (2, null);`);
  onTestFinished(() => void client.close());
  expect(await query(readingRowsWhole(drizzle({ client })))).toStrictEqual(
    await query(drizzle({ client })),
  );
});
