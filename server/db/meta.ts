import { eq, sql } from 'drizzle-orm';
import type { Database, Reader, Transaction } from './database.ts';
import { type Prepared, prepared } from './prepared.ts';

/** One stored value under a fixed key. */
export class MetaValue<Value> {
  private readonly byKey: Prepared<Reader, { value: unknown }[]>;

  constructor(
    private readonly db: Database,
    private readonly key: string,
  ) {
    const { meta } = db.tables;
    this.byKey = prepared('meta_by_key', (from) =>
      from
        .select({ value: meta.value })
        .from(meta)
        .where(eq(meta.key, sql.placeholder('key'))),
    );
  }

  async get(from: Reader = this.db.read): Promise<Value | undefined> {
    const [row] = await this.byKey(from, { key: this.key });
    return row?.value as Value | undefined;
  }

  async set(tx: Transaction, value: Value): Promise<void> {
    await tx.insertMany(this.db.tables.meta, [{ key: this.key, value }], {
      unique: ['key'],
      refresh: 'value',
    });
  }
}
