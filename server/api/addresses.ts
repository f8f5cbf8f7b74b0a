import {
  addressBan,
  addressBanSummary,
  addressImport,
  banAddressInput,
  importInput,
  importResult,
  listAddressBansInput,
  previewRangeInput,
  rangePreview,
  removeImportInput,
  unbanAddressInput,
} from '../../shared/schemas/addresses.ts';
import { nothing, pageInput, pageOf } from '../../shared/schemas/common.ts';
import { unwrap } from './errors.ts';
import { type Context, router, staffProcedure } from './trpc.ts';

const manage = staffProcedure('addresses.manage');

export const addressesRouter = router({
  list: staffProcedure('security.view')
    .input(listAddressBansInput.prefault({}))
    .output(pageOf(addressBan))
    .query(({ ctx, input }) =>
      ctx.services.addressBanList.list(ctx.actor, { ...input, rowsOnly: ctx.rowsOnly }),
    ),

  ban: manage
    .input(banAddressInput)
    .output(addressBanSummary)
    .mutation(({ ctx, input }) => ctx.services.addressModeration.ban(ctx.actor, input)),

  unban: manage
    .input(unbanAddressInput)
    .output(nothing)
    .mutation(({ ctx, input }) => ctx.services.addressModeration.unban(ctx.actor, input)),

  preview: manage
    .input(previewRangeInput)
    .output(rangePreview)
    .query(({ ctx, input }) => ctx.services.rangePreviews.of(ctx.actor, input.range)),

  import: manage
    .input(importInput)
    .output(importResult)
    .mutation(({ ctx, input }) => ctx.services.addressImports.import(ctx.actor, input)),

  imports: manage
    .input(pageInput.prefault({}))
    .output(pageOf(addressImport))
    .query(({ ctx, input }) => ctx.services.addressImports.list(input)),

  removeImport: manage
    .input(removeImportInput)
    .output(nothing)
    .mutation(({ ctx, input }) => ctx.services.addressImports.remove(ctx.actor, input)),
});

/** Not served: the checks of `addresses.import`, with nothing behind them. */
const rehearsal = router({ addresses: { import: manage.mutation(() => {}) } });

/** Throws what `addresses.import` would throw at this caller before looking at its input. */
export function requireImporter(ctx: Context): Promise<void> {
  return rehearsal
    .createCaller(ctx)
    .addresses.import()
    .catch((error) => Promise.reject(unwrap(error)));
}
