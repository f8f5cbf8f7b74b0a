import { and, inArray, type SQLWrapper } from 'drizzle-orm';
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
import type { Needs } from '../services.ts';

function toEntry(row: Row<'auditEntries'>, addressRef: string | null): AuditEntry {
  return {
    id: String(row.seq),
    createdAt: toIso(row.createdAt),
    actor: { type: row.actorType, id: row.actorId, name: row.actorName },
    action: row.action,
    targetType: row.targetType,
    targetId: row.targetId,
    targetName: row.targetName,
    reason: row.reason,
    details: JSON.parse(row.details ?? '{}'),
    address: row.address,
    addressRef,
  };
}

export const BAN_LOG_ACTIONS = ['user.ban', 'user.unban', 'endpoint.disable', 'endpoint.enable'];

/** Reads the audit log. */
export class AuditLog {
  constructor(private readonly deps: Needs<'db' | 'addressRefs'>) {}

  async list(input: PageRequest<ListAuditInput>, among?: string[]): Promise<Page<AuditEntry>> {
    const { scan, tables } = this.deps.db;
    const entries = tables.auditEntries;
    // One target's entries are few, so no index of these other filters may be chosen over its own.
    const beside = (column: PgColumn): SQLWrapper =>
      input.targetId === undefined ? column : unindexed(column);
    const page = await readPage(scan, input, {
      select: () => scan.select().from(entries).$dynamic(),
      countFrom: () => scan.select({ seq: entries.seq }).from(entries).$dynamic(),
      where: and(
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
    return mapPage(page, (row) => toEntry(row, refs.get(row.address) ?? null));
  }
}
