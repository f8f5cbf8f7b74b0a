import { setImmediate as nextTurn } from 'node:timers/promises';
import { and, inArray, notInArray, type SQLWrapper } from 'drizzle-orm';
import type { PgColumn } from 'drizzle-orm/pg-core';
import { AppError } from '../../../shared/errors.ts';
import type { AuditEntry, ListAuditInput, UndoFacts } from '../../../shared/schemas/audit.ts';
import type { Page } from '../../../shared/schemas/common.ts';
import { toIso } from '../../../shared/time.ts';
import type { Reader } from '../../db/database.ts';
import {
  equalsIfGiven,
  inTimeRange,
  type PageRequest,
  readPage,
  unindexed,
} from '../../db/paging.ts';
import type { Row } from '../../db/schema.ts';
import type { Actor } from '../actions/actor.ts';
import { personOf } from '../actions/actor.ts';
import type { Needs } from '../services.ts';
import type { GoesFirst } from '../undo/inverses.ts';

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

const CASE_ACTIONS = ['case.claim', 'case.release', 'case.escalate', 'case.decide'];
const ENTRIES_A_TURN = 50;

/** Reads the audit log. Nobody sees the work on a case that they may not see, or a note about them. */
export class AuditLog {
  constructor(private readonly deps: Needs<'db' | 'addressRefs' | 'inverses' | 'undoRights'>) {}

  /** Entries about the viewer's own cases; for a moderator, about those of all staff. */
  async hiddenFrom(viewer: Actor, from: Reader = this.deps.db.scan): Promise<number[]> {
    const { auditEntries: entries, users } = this.deps.db.tables;
    const staff =
      viewer.role === 'admin'
        ? []
        : await from
            .select({ id: users.id })
            .from(users)
            .where(inArray(users.role, ['moderator', 'admin']));
    const found = await from
      .select({ seq: entries.seq, action: entries.action, details: entries.details })
      .from(entries)
      .where(
        and(
          inArray(entries.targetId, [personOf(viewer), ...staff.map(({ id }) => id)]),
          inArray(entries.action, [...CASE_ACTIONS, 'audit.undo']),
        ),
      );
    return found
      .filter(({ action, details }) =>
        CASE_ACTIONS.includes(
          action === 'audit.undo' ? JSON.parse(details ?? '{}').action : action,
        ),
      )
      .map(({ seq }) => seq);
  }

  async list(
    viewer: Actor,
    input: PageRequest<ListAuditInput>,
    { among, goesFirst }: { among?: string[]; goesFirst?: GoesFirst } = {},
  ): Promise<Page<AuditEntry>> {
    const { scan, tables } = this.deps.db;
    const entries = tables.auditEntries;
    // Looked up first: there are mostly none, and then the list keeps to its indexes.
    const hidden = await this.hiddenFrom(viewer);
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
    const present = async (row: Row<'auditEntries'>): Promise<AuditEntry> => {
      const entry = toEntry(row, viewer, refs.get(row.address) ?? null);
      if (!input.rowsOnly && !among) entry.undo = await this.undoFacts(viewer, row, goesFirst);
      return entry;
    };
    const items: AuditEntry[] = [];
    for (let start = 0; start < page.items.length; start += ENTRIES_A_TURN) {
      if (start > 0) await nextTurn();
      // Together, so that they share their lookups.
      const rows = page.items.slice(start, start + ENTRIES_A_TURN);
      items.push(...(await Promise.all(rows.map(present))));
    }
    return { ...page, items };
  }

  private async undoFacts(
    viewer: Actor,
    row: Row<'auditEntries'>,
    goesFirst?: GoesFirst,
  ): Promise<UndoFacts> {
    const { db, inverses, undoRights } = this.deps;
    const found = await inverses.assess(db.read, row, { goesFirst });
    if (found.state !== 'possible') return { ...found, allowed: false, lost: [] };
    const why = await undoRights.require(db.read, viewer, found).then(
      () => null,
      (error) => (error instanceof AppError ? error.message : Promise.reject(error)),
    );
    return { state: found.state, why, allowed: why === null, lost: found.lost };
  }
}
