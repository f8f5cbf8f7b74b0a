import { getTableName, type Table } from 'drizzle-orm';
import { drizzle, type NodePgClient, type NodePgDatabase } from 'drizzle-orm/node-postgres';
import type pg from 'pg';
import { rememberingColumnLists } from '../column-lists.ts';
import { bindQueries, conflictClause, driverValue, storedColumns } from '../columns.ts';
import type { Upsert, Writer } from '../database.ts';
import { readingRowsWhole } from '../row-readers.ts';

export function isSerial(column: { getSQLType(): string }): boolean {
  return column.getSQLType() === 'bigserial';
}

/** One array for each column, so the statement is the same for any number of rows. */
async function insertMany(
  client: pg.ClientBase,
  table: Table,
  rows: object[],
  upsert?: Upsert,
): Promise<number[]> {
  const [first] = rows;
  if (first === undefined) return [];
  const all = storedColumns(table);
  const columns = all.filter(({ key, column }) => !isSerial(column) || key in first);
  const arrays = columns.map(
    ({ column }, index) => `$${index + 1}::${isSerial(column) ? 'bigint' : column.getSQLType()}[]`,
  );
  const returning = all.some(({ key }) => key === 'seq') ? ' returning seq' : '';
  const result = await client.query({
    name: `insert ${getTableName(table)} ${columns.length} ${upsert?.refresh ?? ''}`,
    text: `insert into "${getTableName(table)}" (${columns.map(({ name }) => `"${name}"`)}) select * from unnest(${arrays})${conflictClause(upsert)}${returning}`,
    values: columns.map((column) => rows.map((row) => driverValue(column, row))),
  });
  return result.rows.map((row) => row.seq);
}

export function writerOn(client: pg.Client | pg.PoolClient): Writer {
  return {
    ...bindQueries(handleOn(client)),
    insertMany: (table, rows, upsert) => insertMany(client, table, rows, upsert),
    async lock(name: string): Promise<void> {
      await client.query({
        name: 'lock',
        text: "select pg_advisory_xact_lock(hashtext('gatehouse'), hashtext($1))",
        values: [name],
      });
    },
  };
}

export function handleOn(client: NodePgClient): NodePgDatabase {
  return readingRowsWhole(rememberingColumnLists(drizzle({ client, casing: 'snake_case' })));
}
