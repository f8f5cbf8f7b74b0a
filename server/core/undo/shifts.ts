import { setImmediate as nextTurn } from 'node:timers/promises';
import { AppError } from '../../../shared/errors.ts';
import { holds } from '../../../shared/permissions.ts';
import type {
  AuditEntry,
  Shift,
  UndoManyInput,
  UndoManyResult,
} from '../../../shared/schemas/audit.ts';
import type { Page, PageInput } from '../../../shared/schemas/common.ts';
import type { Actor } from '../actions/actor.ts';
import { requirePermission } from '../actions/actor.ts';
import type { Services } from '../services.ts';
import { undoEntry } from './actions.ts';
import type { GoesFirst } from './inverses.ts';

const ENTRIES_A_READ = 200;

export type Skipped = UndoManyResult['skipped'];

interface OneUndo {
  entryId: string;
  reason: string;
  except?: ReadonlySet<string>;
}

/** Undoes what one actor did in a span of time. Each entry is an action of its own, so a second run goes on where a crash stopped the first. */
export class Shifts {
  constructor(private readonly deps: Services) {}

  preview(viewer: Actor, input: Shift & PageInput): Promise<Page<AuditEntry>> {
    requireShift(viewer, input);
    const to = input.to === undefined ? Infinity : Date.parse(input.to);
    const goesFirst: GoesFirst = (later) => later.actorId === input.actorId && later.createdAt < to;
    return this.deps.audit.list(viewer, input, { goesFirst });
  }

  async undo(actor: Actor, input: UndoManyInput): Promise<UndoManyResult> {
    requireShift(actor, input);
    const { actorId, from, to, reason, limit } = input;
    const except = new Set(input.except);
    const result: UndoManyResult = { undone: 0, skipped: [], nextCursor: input.cursor ?? null };
    /** A step or a part comes after its parent here, and has gone with it unless that was skipped. */
    const skippedParents = new Set<unknown>();
    do {
      const page = { cursor: result.nextCursor, limit: limit ?? ENTRIES_A_READ, rowsOnly: true };
      const { items, nextCursor } = await this.deps.audit.list(actor, {
        actorId,
        from,
        to,
        ...page,
      });
      for (const { id: entryId, details } of items) {
        if (except.has(entryId) || except.has(String(details.parentId))) continue;
        const refusal = await this.tryUndo(actor, { entryId, reason, except });
        const parent = details.parentId ?? details.batchId;
        const withParent =
          refusal?.details?.state === 'done' && parent && !skippedParents.has(parent);
        if (refusal && !withParent) {
          result.skipped.push({ entryId, why: refusal.message });
          skippedParents.add(entryId).add(details.ofBatch);
        } else result.undone += 1;
        await nextTurn();
      }
      result.nextCursor = nextCursor;
    } while (result.nextCursor !== null && limit === undefined);
    return result;
  }

  /** For the entry of a bulk action or an import. Any other needs nothing done first, and the undo itself says what is wrong. */
  async undoParts(actor: Actor, input: OneUndo): Promise<OneUndo & { skipped?: Skipped }> {
    const { db, inverses, undoRights } = this.deps;
    const entry = await inverses.entry(db.read, Number(input.entryId));
    const { hasParts, prepare } = (entry && inverses.inverseOf(entry)) ?? {};
    if (!entry || !(hasParts || prepare)) return input;
    const found = await inverses.assess(db.read, entry);
    if (found.state !== 'possible') return input;
    await undoRights.require(db.read, actor, found);
    await prepare?.(this.deps as never, actor, entry.targetId ?? '');
    if (!hasParts) return input;
    const skipped: Skipped = [];
    for (const entryId of await inverses.partsOf(entry)) {
      if (input.except?.has(entryId)) continue;
      const refusal = await this.tryUndo(actor, { ...input, entryId });
      if (refusal && refusal.details?.state !== 'done')
        skipped.push({ entryId, why: refusal.message });
      await nextTurn();
    }
    return { ...input, skipped };
  }

  private async tryUndo(actor: Actor, input: OneUndo): Promise<AppError | null> {
    try {
      await undoEntry.run(this.deps, actor, input);
      return null;
    } catch (error) {
      // In an outage the rest would each wait for the same timeout.
      if (error instanceof AppError && error.code !== 'UNAVAILABLE') return error;
      throw error;
    }
  }
}

function requireShift(actor: Actor, { actorId }: Shift): void {
  const own = actorId === actor.id;
  if (!holds(actor, 'audit.undo')) requirePermission(actor, own ? 'users.bulk' : 'audit.undo');
  if (!own) requirePermission(actor, 'audit.view');
}
