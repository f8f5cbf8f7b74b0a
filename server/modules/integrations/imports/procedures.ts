import { MAX_IMPORT_BYTES } from '../../../../shared/limits.ts';
import { pageInput, pageOf } from '../../../../shared/schemas/common.ts';
import {
  importFileInput,
  importReport,
  importSummary,
} from '../../../../shared/schemas/imports.ts';
import { doorsTo } from '../../../core/index.ts';
import type { Services } from '../services.ts';

const admins = doorsTo<Services>().staff('imports.manage');

export const procedures = {
  /**
   * A request may hold 16 MiB, which is about 100,000 accounts. If a proxy stops waiting for the
   * answer, the import goes on, and `imports.list` shows its progress.
   */
  'imports.accounts': admins
    .meta({
      route: ['POST /admin/imports/accounts', 'Import accounts'],
      maxBodyBytes: MAX_IMPORT_BYTES,
    })
    .input(importFileInput)
    .output(importReport)
    .mutation(({ ctx, input }) => ctx.services.imports.import(ctx.actor, 'accounts', input)),

  /** Whoever imposed an imported ban is an actor of type `import`. */
  'imports.bans': admins
    .meta({ route: ['POST /admin/imports/bans', 'Import bans'], maxBodyBytes: MAX_IMPORT_BYTES })
    .input(importFileInput)
    .output(importReport)
    .mutation(({ ctx, input }) => ctx.services.imports.import(ctx.actor, 'bans', input)),

  'imports.list': admins
    .meta({ route: ['GET /admin/imports', 'List imports of accounts and bans'] })
    .input(pageInput.prefault({}))
    .output(pageOf(importSummary))
    .query(({ ctx, input }) => ctx.services.imports.list(input)),
};
