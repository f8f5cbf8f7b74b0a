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

  'audit.previewUndo': door
    .staff('users.view')
    .meta({ route: ['GET /admin/shifts/:actorId', 'List what undoing a shift would do'] })
    .input(previewUndoInput)
    .output(pageOf(auditEntry))
    .query(({ ctx, input }) => ctx.services.shifts.preview(ctx.actor, input)),

  'audit.undoMany': door
    .staff('users.view')
    .meta({ route: ['POST /admin/shifts/:actorId/undo', 'Undo a shift, newest first'] })
    .input(undoManyInput)
    .output(undoManyResult)
    .mutation(({ ctx, input }) => ctx.services.shifts.undo(ctx.actor, input)),

  'audit.actions': door
    .staff('users.view')
    .meta({ route: ['GET /admin/actions', 'List the staff actions, and when each applies'] })
    .output(z.array(actionFacts))
    .query(({ ctx }) => ctx.api.actions),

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
