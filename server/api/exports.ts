import { createExportInput, exportLink } from '../../shared/schemas/exports.ts';
import { requirePermission } from '../features/audit/actor.ts';
import { DATASETS } from '../features/exports/datasets.ts';
import { requireSession } from './callers.ts';
import { router, staffProcedure } from './trpc.ts';

export const exportsRouter = router({
  create: staffProcedure('users.view')
    .input(createExportInput)
    .output(exportLink)
    .mutation(async ({ ctx, input }) => {
      requirePermission(ctx.actor, DATASETS[input.dataset].permission);
      const { cursor: _cursor, limit: _limit, ...filters } = input.filters;
      const request = { ...input, filters };
      // Loaded late, because it reads the router that this procedure is part of.
      const { ExportSource } = await import('./export-source.ts');
      await new ExportSource(ctx, request).check();
      return ctx.services.exportLinks.create(ctx.actor, requireSession(ctx).loginId, request);
    }),
});
