import type { z } from 'zod';
import { AppError } from '../../../shared/errors.ts';
import { undoInput, undoResult } from '../../../shared/schemas/audit.ts';
import type { AuditTargetType } from '../../../shared/vocabulary.ts';
import type { Action, StateChange } from '../actions/action.ts';
import { actionsOf } from '../actions/action.ts';
import type { Services } from '../services.ts';
import { detailsOf } from './inverses.ts';
import type { Skipped } from './shifts.ts';

/** A step of a shift's undo also knows what should stand. No caller can send that here. */
type Input = z.infer<typeof undoInput> & { except?: ReadonlySet<string>; skipped?: Skipped };

/**
 * It answers `CONFLICT` unless the entry's `undo.state` is `possible`, and otherwise returns the id
 * of a new entry. The player gets `moderation:undone`. Webhooks get the event for the change
 * itself, such as `user.unbanned`, and none when a case or an appeal is reopened.
 */
export const undoEntry: Action<Services, 'audit.undo', typeof undoInput, typeof undoResult> =
  actionsOf<Services>()({
    name: 'audit.undo',
    label: 'Undo',
    tone: 'info',
    permission: 'users.view',
    procedure: 'audit.undo',
    route: ['POST /admin/audit/:entryId/undo', 'Undo a staff action'],
    input: undoInput,
    output: undoResult,
    undo: 'An undo is not undone. Take the action again instead.',
    prepare: ({ shifts }, actor, input: Input) => shifts.undoParts(actor, input),
    async apply({ db, audit, inverses, undoRights, staff }, { tx, actor, input, step }) {
      const { entryId, reason, except, skipped } = input as Input;
      const entry = await inverses.entry(tx, Number(entryId));
      if (!entry || (await audit.hiddenFrom(actor, tx)).includes(entry.seq))
        throw new AppError('NOT_FOUND', 'There is no audit entry with this id that you may see.');
      await inverses.beforeUndo.run(tx, entry);
      const found = await inverses.assess(tx, entry, { except });
      if (found.state !== 'possible')
        throw new AppError('CONFLICT', found.why, { state: found.state });
      for (const permission of await undoRights.require(tx, actor, found))
        await staff.beforeCommit.run(tx, actor, permission);

      const { kept, ...undone } = await found.plan.apply({ tx, actor, reason });
      for (const one of found.steps)
        await step(undoEntry, { entryId: String(one.entry.seq), reason });
      await tx.insert(db.tables.undoneEntries).values({ seq: entry.seq });
      const was = detailsOf(entry) as Partial<StateChange>;
      return {
        ...undone,
        target: {
          type: entry.targetType as AuditTargetType,
          id: entry.targetId,
          name: entry.targetName,
        },
        state: { old: was.new ?? null, new: was.old ?? null },
        details: { entryId, action: entry.action, kept },
        refreshes: found.action.refreshes,
        result: async (id: string) => ({ entryId: id, skipped, kept }),
      };
    },
  });
