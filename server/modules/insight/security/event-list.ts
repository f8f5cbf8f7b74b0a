import { and, desc, eq, gte, inArray, type SQL, sql } from 'drizzle-orm';
import { MAX_EXACT_TOTAL } from '../../../../shared/limits.ts';
import type {
  EventFilters,
  EventPage,
  EventsInput,
  LastHour,
  SecurityEvent,
} from '../../../../shared/schemas/security.ts';
import {
  AUTH_FAILURE_TYPES,
  SECURITY_EVENT_TYPES,
  SECURITY_EVENTS,
  SEVERITIES,
  type SecurityEventType,
  type Severity,
} from '../../../../shared/security-events.ts';
import { HOUR, toIso } from '../../../../shared/time.ts';
import { bucketOf, isV6 } from '../../../base/addresses.ts';
import { invalidInput } from '../../../base/invalid-input.ts';
import type { Actor } from '../../../core/index.ts';
import { EventScans, type Tally } from '../../../core/index.ts';
import {
  decodeCursor,
  encodeCursor,
  equalsIfGiven,
  inTimeRange,
  type PageRequest,
  type Rows,
} from '../../../db/paging.ts';
import type { Row } from '../../../db/schema.ts';
import type { Needs } from '../services.ts';

const ROWS_FOR_A_TILE = 50_000;

/** An empty list filters nothing. */
function typesOf({ types, severities }: EventFilters): SecurityEventType[] {
  return SECURITY_EVENT_TYPES.filter(
    (type) =>
      (!types?.length || types.includes(type)) &&
      (!severities?.length || severities.includes(SECURITY_EVENTS[type].severity)),
  );
}

/** The security feed and its figures. */
export class EventList {
  private readonly scans: EventScans;

  constructor(private readonly deps: Needs<'db' | 'clock' | 'events' | 'addressRefs'>) {
    this.scans = new EventScans(deps.db);
  }

  async list(actor: Actor, input: PageRequest<EventsInput>): Promise<EventPage> {
    const page = await this.page(actor, input);
    const where = this.where(actor, input);
    const summary: Record<Severity, number> = { low: 0, medium: 0, high: 0, critical: 0 };
    const summaryCapped: Severity[] = [];
    let total = 0;
    for (const severity of input.rowsOnly ? [] : SEVERITIES) {
      const types = typesOf(input).filter((type) => SECURITY_EVENTS[type].severity === severity);
      const { rows, events, capped } = await this.scans.tally(types, where, MAX_EXACT_TOTAL);
      summary[severity] = events;
      if (capped) summaryCapped.push(severity);
      total += rows;
    }
    return {
      ...page,
      total: Math.min(total, MAX_EXACT_TOTAL),
      totalCapped: total > MAX_EXACT_TOTAL,
      summary,
      summaryCapped,
    };
  }

  private async page(actor: Actor, input: EventsInput): Promise<Rows<SecurityEvent>> {
    const { db, events } = this.deps;
    const { securityEvents: table, users } = db.tables;
    const where = this.wherePast(actor, input);
    await events.flush();
    const seqs = await this.scans.newest(typesOf(input), where, input.limit + 1);
    const rows = await db.scan
      .select({ event: table, username: users.username })
      .from(table)
      .leftJoin(users, eq(users.id, table.userId))
      .where(inArray(table.seq, seqs.slice(0, input.limit)))
      .orderBy(desc(table.createdAt), desc(table.seq));
    const last = seqs.length > input.limit ? rows.at(-1)?.event : undefined;
    return {
      items: rows.map(({ event, username }) => this.toEvent(event, username)),
      nextCursor: last ? encodeCursor([last.createdAt, last.seq]) : null,
    };
  }

  async lastHour(): Promise<LastHour> {
    const { db, clock, events } = this.deps;
    await events.flush();
    const where = gte(db.tables.securityEvents.createdAt, clock.now() - HOUR);
    const tally = (types: SecurityEventType[]): Promise<Tally> =>
      this.scans.tally(types, where, ROWS_FOR_A_TILE);
    const all = await tally(SECURITY_EVENT_TYPES);
    return {
      events: all.events,
      authFailures: (await tally(AUTH_FAILURE_TYPES)).events,
      suspiciousActivity: (await tally(['suspicious_activity'])).events,
      csrfBlocks: (await tally(['csrf_blocked'])).events,
      csrfAddresses: await this.scans.addresses('csrf_blocked', where, MAX_EXACT_TOTAL),
      capped: all.capped,
    };
  }

  private where(actor: Actor, filters: EventFilters): SQL | undefined {
    const table = this.deps.db.tables.securityEvents;
    const { userId, address } = filters;
    return and(
      equalsIfGiven(table.userId, userId),
      address ? eq(table.network, this.networkOf(actor, address)) : undefined,
      inTimeRange(table.createdAt, filters),
    );
  }

  /** SQLite seeks by one upper bound only, so it gets the tighter of the cursor and `to`. */
  private wherePast(actor: Actor, input: EventsInput): SQL | undefined {
    const { createdAt, seq } = this.deps.db.tables.securityEvents;
    if (!input.cursor) return this.where(actor, input);
    const [lastTime, lastSeq] = decodeCursor(input.cursor, [createdAt, seq]);
    if (input.to !== undefined && Date.parse(input.to) <= Number(lastTime))
      return this.where(actor, input);
    return and(
      this.where(actor, { ...input, to: undefined }),
      sql`(${createdAt}, ${seq}) < (${lastTime}, ${lastSeq})`,
    );
  }

  private networkOf(actor: Actor, addressOrRef: string): string {
    const address = this.deps.addressRefs.resolve(actor, addressOrRef);
    if (!address.includes('/')) return bucketOf(address);
    if (isV6(address) && address.endsWith('/64')) return address;
    throw invalidInput('address', 'must stand for one address, not a range');
  }

  private toEvent(row: Row<'securityEvents'>, username: string | null): SecurityEvent {
    const { seq, createdAt, network: _, details, address, ...fields } = row;
    return {
      id: String(seq),
      createdAt: toIso(createdAt),
      ...fields,
      ...SECURITY_EVENTS[row.type],
      username,
      ...this.deps.addressRefs.fields(address),
      details: details ?? {},
    };
  }
}
