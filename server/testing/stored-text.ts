import type { TestServer } from './server.ts';

/** The names of the tables in which any row holds `text`. */
export async function tablesHolding(
  { services: { db } }: TestServer,
  text: string,
): Promise<string[]> {
  const holding: string[] = [];
  for (const [name, table] of Object.entries(db.tables)) {
    if (
      JSON.stringify(await db.read.select().from(table))
        .toLowerCase()
        .includes(text.toLowerCase())
    )
      holding.push(name);
  }
  return holding;
}
