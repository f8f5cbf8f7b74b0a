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
import type { Entry } from './inverse.ts';

const ENTRIES_A_READ = 200;

/** Undoes what one actor did in a span of time. Each entry is an action of its own, so a second run goes on where a crash stopped the first. */
export class Shifts {
  constructor(private readonly deps: Services) {}

  preview(viewer: Actor, input: Shift & PageInput): Promise<Page<AuditEntry>> {
    requireShift(viewer, input);
    const to = input.to === undefined ? Infinity : Date.parse(input.to);
    const goesFirst = (later: Entry): boolean =>
      later.actorId === input.actorId && later.createdAt < to;
    return this.deps.audit.list(viewer, input, { goesFirst });
  }

  async undo(actor: Actor, input: UndoManyInput): Promise<UndoManyResult> {
    requireShift(actor, input);
    const { actorId, from, to, reason, limit } = input;
    const except = new Set(input.except);
    const result: UndoManyResult = { undone: 0, skipped: [], nextCursor: input.cursor ?? null };
    /** A step comes after its parent here, and has been undone with it. */
    const parents = new Set<unknown>();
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
        const withParent = refusal?.details?.state === 'done' && parents.has(details.parentId);
        if (refusal && !withParent) result.skipped.push({ entryId, why: refusal.message });
        else {
          result.undone += 1;
          parents.add(entryId);
        }
        await nextTurn();
      }
      result.nextCursor = nextCursor;
    } while (result.nextCursor !== null && limit === undefined);
    return result;
  }

  private async tryUndo(
    actor: Actor,
    input: { entryId: string; reason: string; except: Set<string> },
  ): Promise<AppError | null> {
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
