import { Column, type SQL, sql } from 'drizzle-orm';

type Selected = { field: unknown }[];

/** The part of drizzle's dialects that is wrapped here. It is not in their public types. */
interface Dialect {
  casing: unknown;
  buildSelection(fields: Selected, options?: { isSingleTable?: boolean }): SQL;
  sqlToQuery(query: SQL): { sql: string };
}

/** A list of columns is the path to its node. Aliased tables make columns anew, so the keys are weak. */
interface Node {
  next: WeakMap<Column, Node>;
  text?: string;
}

const newNode = (): Node => ({ next: new WeakMap() });
const roots = { qualified: newNode(), bare: newNode() };
const casings = new WeakMap<object, unknown>();

/**
 * Has a drizzle handle write each list of plain columns once. Left alone, it builds the list for
 * every statement, which costs more than running a small one.
 */
export function rememberingColumnLists<Handle extends object>(db: Handle): Handle {
  const dialect = Reflect.get(db, 'dialect') as Dialect;
  // PostgreSQL gets a handle for each connection, which would work out the columns' names again.
  dialect.casing = casings.get(dialect.constructor) ?? dialect.casing;
  casings.set(dialect.constructor, dialect.casing);
  const build = dialect.buildSelection.bind(dialect);
  dialect.buildSelection = (fields, options) => {
    let node = options?.isSingleTable ? roots.bare : roots.qualified;
    for (const { field } of fields) {
      if (!(field instanceof Column)) return build(fields, options);
      const next = node.next.get(field) ?? newNode();
      node.next.set(field, next);
      node = next;
    }
    node.text ??= dialect.sqlToQuery(build(fields, options)).sql;
    return sql.raw(node.text);
  };
  return db;
}
