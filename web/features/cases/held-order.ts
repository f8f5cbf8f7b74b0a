export type Held<Row> = Row & { gone?: boolean };

/** The latest rows in the order already shown. One that has gone keeps its place; new ones go last. */
export function holdOrder<Row extends { id: string }>(shown: Row[], latest: Row[]): Held<Row>[] {
  const fresh = new Map(latest.map((row) => [row.id, row]));
  const known = new Set(shown.map(({ id }) => id));
  return [
    ...shown.map((row) => fresh.get(row.id) ?? { ...row, gone: true }),
    ...latest.filter(({ id }) => !known.has(id)),
  ];
}
