import { eq } from 'drizzle-orm';
import type { Database, Reader, Transaction } from './database.ts';

/** One stored value under a fixed key. */
export class MetaValue<Value> {
  constructor(
    private readonly db: Database,
    private readonly key: string,
  ) {}

  async get(from: Reader = this.db.read): Promise<Value | undefined> {
    const { meta } = this.db.tables;
    const [row] = await from.select().from(meta).where(eq(meta.key, this.key));
    return row?.value as Value | undefined;
  }

  async set(tx: Transaction, value: Value): Promise<void> {
    const { meta } = this.db.tables;
    await tx
      .insert(meta)
      .values({ key: this.key, value })
      .onConflictDoUpdate({ target: meta.key, set: { value } });
  }
}
