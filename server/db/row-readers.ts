import { Column, getTableName, SQL } from 'drizzle-orm';

// The parts of drizzle that are wrapped here. They are not in its public types.

interface Selected {
  path: string[];
  field: unknown;
}

interface Query {
  fields?: Selected[];
  /** For each table of a join, whether it is sure to have a row. */
  joinsNotNullableMap?: Record<string, boolean>;
  customResultMapper?(rows: unknown[][]): unknown[];
}

type RowReader = (row: unknown[], decoders: unknown[]) => unknown;

/** By their source. There is one for each selection in the code. */
const readers = new Map<string, RowReader>();

function decoderOf(field: unknown): unknown {
  if (field instanceof Column) return field;
  return Reflect.get(field instanceof SQL.Aliased ? field.sql : (field as SQL), 'decoder');
}

/** As in drizzle, a group of one joined table's columns is `null` if the first of them is. */
function absentWith(
  group: Selected[],
  present: Query['joinsNotNullableMap'],
): Selected | undefined {
  const columns = group.filter(({ path, field }) => path.length === 2 && field instanceof Column);
  const [table, another] = new Set(
    columns.map(({ field }) => getTableName((field as Column).table)),
  );
  return present && table !== undefined && another === undefined && !present[table]
    ? columns[0]
    : undefined;
}

function sourceOf({ fields = [], joinsNotNullableMap }: Query): string {
  const literal = (members: Selected[], depth: number): string => {
    const groups = new Map<unknown, Selected[]>();
    for (const one of members)
      groups.set(one.path[depth], [...(groups.get(one.path[depth]) ?? []), one]);
    const properties = [...groups].map(
      ([key, group]) => `${JSON.stringify(key)}:${value(group, depth)}`,
    );
    return `{${properties}}`;
  };
  const value = (group: Selected[], depth: number): string => {
    const at = fields.indexOf(group[0] as Selected);
    if (group[0]?.path.length === depth + 1)
      return `row[${at}]===null?null:decoders[${at}].mapFromDriverValue(row[${at}])`;
    const witness = depth === 0 && absentWith(group, joinsNotNullableMap);
    return `${witness ? `row[${fields.indexOf(witness)}]===null?null:` : ''}${literal(group, depth + 1)}`;
  };
  return `return ${literal(fields, 0)}`;
}

function rowReaderOf(query: Query): (row: unknown[]) => unknown {
  const source = sourceOf(query);
  // The source holds only the names of fields, which come from the code and are quoted.
  const read = readers.get(source) ?? (new Function('row', 'decoders', source) as RowReader);
  readers.set(source, read);
  const decoders = (query.fields ?? []).map(({ field }) => decoderOf(field));
  return (row) => read(row, decoders);
}

/**
 * Has a drizzle handle make each row as one object literal. Left alone, it works out the kind of
 * every field for every row, and builds wide rows in a form that is slow to read and to copy.
 */
export function readingRowsWhole<Handle extends object>(db: Handle): Handle {
  const session = Reflect.get(db, 'session') as { prepareQuery(...args: unknown[]): Query };
  const prepare = session.prepareQuery.bind(session);
  session.prepareQuery = (...args) => {
    const query = prepare(...args);
    if (!query.fields || query.customResultMapper) return query;
    let read: ((row: unknown[]) => unknown) | undefined;
    query.customResultMapper = (rows) => {
      if (rows.length === 0) return rows;
      // Not before now, since drizzle sets the joins after it has made the query.
      read ??= rowReaderOf(query);
      return rows.map(read);
    };
    return query;
  };
  return db;
}
