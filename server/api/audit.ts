import { auditEntry, listAuditInput } from '../../shared/schemas/audit.ts';
import { pageOf } from '../../shared/schemas/common.ts';
import { BAN_LOG_ACTIONS } from '../features/audit/audit-log.ts';
import { router, staffProcedure } from './trpc.ts';

export const auditRouter = router({
  list: staffProcedure('audit.view')
    .input(listAuditInput.prefault({}))
    .output(pageOf(auditEntry))
    .query(({ ctx, input }) => ctx.services.audit.list({ ...input, rowsOnly: ctx.rowsOnly })),

  banLogs: staffProcedure('audit.view', { anyReadKey: true })
    .input(listAuditInput.prefault({}))
    .output(pageOf(auditEntry))
    .query(({ ctx, input }) => ctx.services.audit.list(input, BAN_LOG_ACTIONS)),
});
