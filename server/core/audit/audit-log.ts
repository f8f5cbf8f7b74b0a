import { and, eq, inArray, notInArray, type SQLWrapper } from 'drizzle-orm';
import type { PgColumn } from 'drizzle-orm/pg-core';
import type { AuditEntry, ListAuditInput } from '../../../shared/schemas/audit.ts';
import type { Page } from '../../../shared/schemas/common.ts';
import { toIso } from '../../../shared/time.ts';
import {
  equalsIfGiven,
  inTimeRange,
  mapPage,
  type PageRequest,
  readPage,
  unindexed,
} from '../../db/paging.ts';
import type { Row } from '../../db/schema.ts';
import type { Actor } from '../actions/actor.ts';
import { personOf } from '../actions/actor.ts';
import type { Needs } from '../services.ts';

function toEntry(row: Row<'auditEntries'>, viewer: Actor, addressRef: string | null): AuditEntry {
  const details = JSON.parse(row.details ?? '{}');
  if (row.targetId === personOf(viewer)) delete details.note;
  return {
    id: String(row.seq),
    createdAt: toIso(row.createdAt),
    actor: { type: row.actorType, id: row.actorId, name: row.actorName },
    action: row.action,
    targetType: row.targetType,
    targetId: row.targetId,
    targetName: row.targetName,
    reason: row.reason,
    details,
    address: row.address,
    addressRef,
  };
}

export const BAN_LOG_ACTIONS = ['user.ban', 'user.unban', 'endpoint.disable', 'endpoint.enable'];

const CASE_ACTIONS = ['case.claim', 'case.release', 'case.decide'];

/** Reads the audit log. Nobody sees the work on a case about themselves, or a note about them. */
export class AuditLog {
  constructor(private readonly deps: Needs<'db' | 'addressRefs'>) {}

  async list(
    viewer: Actor,
    input: PageRequest<ListAuditInput>,
    among?: string[],
  ): Promise<Page<AuditEntry>> {
    const { scan, tables } = this.deps.db;
    const entries = tables.auditEntries;
    // Looked up first: there are mostly none, and then the list keeps to its indexes.
    const own = await scan
      .select({ seq: entries.seq })
      .from(entries)
      .where(and(eq(entries.targetId, personOf(viewer)), inArray(entries.action, CASE_ACTIONS)));
    const hidden = own.map(({ seq }) => seq);
    // One target's entries are few, so no index of these other filters may be chosen over its own.
    const beside = (column: PgColumn): SQLWrapper =>
      input.targetId === undefined ? column : unindexed(column);
    const page = await readPage(scan, input, {
      select: () => scan.select().from(entries).$dynamic(),
      countFrom: () => scan.select({ seq: entries.seq }).from(entries).$dynamic(),
      where: and(
        hidden.length > 0 ? notInArray(entries.seq, hidden) : undefined,
        among && inArray(beside(entries.action), among),
        equalsIfGiven(entries.action, input.action),
        equalsIfGiven(beside(entries.actorId), input.actorId),
        equalsIfGiven(beside(entries.targetType), input.targetType),
        equalsIfGiven(entries.targetId, input.targetId),
        inTimeRange(entries.createdAt, input),
      ),
      orderBy: [entries.createdAt, entries.seq],
      keyOf: (row) => [row.createdAt, row.seq],
    });
    // A page holds few addresses, and a reference takes a hash and a cipher.
    const refs = new Map<string | null, string | null>();
    for (const { address } of page.items)
      if (!refs.has(address)) refs.set(address, this.deps.addressRefs.fields(address).addressRef);
    return mapPage(page, (row) => toEntry(row, viewer, refs.get(row.address) ?? null));
  }
}
