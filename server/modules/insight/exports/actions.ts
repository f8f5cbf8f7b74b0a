import { z } from 'zod';
import type { ExportRequest } from '../../../../shared/schemas/exports.ts';
import { exportLink } from '../../../../shared/schemas/exports.ts';
import { actionsOf, loginOf } from '../../../core/index.ts';
import type { Services } from '../services.ts';
import { DATASETS } from './datasets.ts';

export const createExport = actionsOf<Services>()({
  name: 'export.create',
  label: 'Export',
  undo: 'A download cannot be called back.',
  permission: 'users.view',
  input: z.custom<ExportRequest>(),
  output: exportLink,
  async apply({ staff, exportLinks }, { tx, actor, input }) {
    await staff.beforeCommit.run(tx, actor, DATASETS[input.dataset].permission);
    return {
      target: { type: 'export', id: null, name: input.dataset },
      state: null,
      details: { format: input.format, filters: input.filters },
      result: exportLinks.create(loginOf(actor), input),
    };
  },
});
