import { z } from 'zod';
import type { ExportRequest } from '../../../../shared/schemas/exports.ts';
import { exportLink } from '../../../../shared/schemas/exports.ts';
import { actionsOf, loginOf } from '../../../core/index.ts';
import type { Services } from '../services.ts';

export const createExport = actionsOf<Services>()({
  name: 'export.create',
  label: 'Export',
  permission: 'users.view',
  input: z.custom<ExportRequest>(),
  output: exportLink,
  apply: async ({ exportLinks }, { actor, input }) => ({
    target: { type: 'export', id: null, name: input.dataset },
    state: null,
    details: { format: input.format, filters: input.filters },
    result: exportLinks.create(loginOf(actor), input),
  }),
});
