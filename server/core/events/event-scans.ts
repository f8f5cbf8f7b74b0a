import { and, count, eq, type SQL, sql } from 'drizzle-orm';
import type { SecurityEventType } from '../../../shared/security-events.ts';
import type { Database } from '../../db/database.ts';

export interface Tally {
  rows: number;
  /** Folded rows count as the events that they stand for. */
  events: number;
  capped: boolean;
}

/**
 * Reads events by one bounded index scan for each type. `type in (…)` would make either database
 * sort every match, or walk past millions of common events to find a rare one.
 */
export class EventScans {
  constructor(private readonly db: Database) {}

  /** The `seq` of the newest matches. */
  async newest(
    types: SecurityEventType[],
    where: SQL | undefined,
    most: number,
  ): Promise<number[]> {
    if (types.length === 0) return [];
    const scans = this.scans(sql`created_at, seq`, types, where, most);
    const rows = await this.db.scan
      .select({ seq: sql`seq`.mapWith(Number) })
      .from(sql`(${scans}) as merged`)
      .orderBy(sql`created_at desc, seq desc`)
      .limit(most);
    return rows.map(({ seq }) => seq);
  }

  /** Stops one row past `most`. */
  async tally(types: SecurityEventType[], where: SQL | undefined, most: number): Promise<Tally> {
    if (types.length === 0) return { rows: 0, events: 0, capped: false };
    const scans = this.scans(sql`"count"`, types, where, most + 1);
    const [{ rows, events } = { rows: 0, events: 0 }] = await this.db.scan
      .select({ rows: count(), events: sql`coalesce(sum("count"), 0)`.mapWith(Number) })
      .from(sql`(${scans} limit ${most + 1}) as merged`);
    return { rows, events, capped: rows > most };
  }

  async addresses(type: SecurityEventType, where: SQL | undefined, most: number): Promise<number> {
    const [row] = await this.db.scan
      .select({ addresses: sql`count(distinct address)`.mapWith(Number) })
      .from(sql`(${this.scans(sql`address`, [type], where, most)}) as merged`);
    return row?.addresses ?? 0;
  }

  private scans(
    columns: SQL,
    types: SecurityEventType[],
    where: SQL | undefined,
    most: number,
  ): SQL {
    const table = this.db.tables.securityEvents;
    const scan = (type: SecurityEventType): SQL => sql`select * from (
      select ${columns} from ${table} where ${and(eq(table.type, type), where)}
      order by created_at desc, seq desc limit ${most}) as scan`;
    return sql.join(types.map(scan), sql` union all `);
  }
}
