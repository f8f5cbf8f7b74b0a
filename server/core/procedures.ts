import { z } from 'zod';
import {
  actionFacts,
  auditEntry,
  listAuditInput,
  previewUndoInput,
  undoManyInput,
  undoManyResult,
} from '../../shared/schemas/audit.ts';
import { clusterStatus } from '../../shared/schemas/cluster.ts';
import { pageOf, time } from '../../shared/schemas/common.ts';
import { presets } from '../../shared/schemas/sanctions.ts';
import { settings } from '../../shared/schemas/settings.ts';
import { toIso } from '../../shared/time.ts';
import { BAN_LOG_ACTIONS } from './audit/audit-log.ts';
import { doorsTo } from './calls/doors.ts';
import type { Services } from './services.ts';

const door = doorsTo<Services>();

export const procedures = {
  /**
   * What changed stands under `details.old` and `details.new`. A step of another action, such as
   * the ban in a case's decision, has that entry's id as `details.parentId`. `undo.state` is the
   * same whoever asks, and `undo.allowed` also weighs the caller's powers. Nobody is shown the
   * entries of a case or a note about themselves.
   */
  'audit.list': door
    .staff('audit.view')
    .meta({ route: ['GET /admin/audit', 'List the audit log'] })
    .input(listAuditInput.prefault({}))
    .output(pageOf(auditEntry))
    .query(({ ctx, input }) =>
      ctx.services.audit.list(ctx.actor, { ...input, rowsOnly: ctx.rowsOnly }),
    ),

  'audit.mine': door
    .staff('users.view')
    .meta({ route: ['GET /admin/audit/mine', 'List your own actions'] })
    .input(listAuditInput.omit({ actorId: true }).prefault({}))
    .output(pageOf(auditEntry))
    .query(({ ctx, input }) =>
      ctx.services.audit.list(ctx.actor, { ...input, actorId: ctx.actor.id ?? '' }),
    ),

  /**
   * It counts on the shift's later entries being undone first, except for changes of settings,
   * which it judges as they stand. A page has up to 500 entries.
   */
  'audit.previewUndo': door
    .staff('users.view')
    .meta({ route: ['GET /admin/shifts/:actorId', 'List what undoing a shift would do'] })
    .input(previewUndoInput)
    .output(pageOf(auditEntry))
    .query(({ ctx, input }) => ctx.services.shifts.preview(ctx.actor, input)),

  /**
   * Each action is undone in a transaction of its own, and what has been undone is passed over. To
   * show progress, give a `limit` and pass `nextCursor` back as `cursor`.
   */
  'audit.undoMany': door
    .staff('users.view')
    .meta({ route: ['POST /admin/shifts/:actorId/undo', 'Undo a shift, newest first'] })
    .input(undoManyInput)
    .output(undoManyResult)
    .mutation(({ ctx, input }) => ctx.services.shifts.undo(ctx.actor, input)),

  /** It gives any member of staff the label, the permission and the conditions of each action. */
  'audit.actions': door
    .staff('users.view')
    .meta({ route: ['GET /admin/actions', 'List the staff actions, and when each applies'] })
    .output(z.array(actionFacts))
    .query(({ ctx }) => ctx.api.actions),

  /** It holds only `user.ban`, `user.unban`, `endpoint.disable` and `endpoint.enable`. */
  'audit.banLogs': door
    .staff('audit.view', { anyReadKey: true })
    .meta({ route: ['GET /admin/ban-logs', 'List bans, unbans, disables and enables'] })
    .input(listAuditInput.prefault({}))
    .output(pageOf(auditEntry))
    .query(({ ctx, input }) =>
      ctx.services.audit.list(ctx.actor, input, { among: BAN_LOG_ACTIONS }),
    ),

  'clock.now': door.open
    .meta({ route: ['GET /clock', "Read the server's time"] })
    .output(z.object({ now: time }))
    .query(({ ctx }) => ({ now: toIso(ctx.services.clock.now()) })),

  /** `answering` marks the node that took the call, and `transport` names each node's listener. */
  'cluster.status': door
    .staff('stats.view')
    .meta({ route: ['GET /admin/cluster', 'List the nodes'] })
    .output(clusterStatus)
    .query(({ ctx }) => ctx.services.nodes.status()),

  'settings.get': door
    .staff('settings.manage')
    .meta({ route: ['GET /admin/settings', 'Read the settings'] })
    .output(settings)
    .query(({ ctx }) => ctx.services.settings.current),

  'settings.presets': door
    .staff('users.view')
    .meta({ route: ['GET /admin/settings/presets', 'Read the preset reasons and categories'] })
    .output(presets)
    .query(({ ctx }) => ctx.services.settings.current.presets),
};
