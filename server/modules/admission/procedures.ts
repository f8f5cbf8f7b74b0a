import { z } from 'zod';
import { MAX_IMPORT_BYTES } from '../../../shared/limits.ts';
import {
  addressBan,
  addressImport,
  importInput,
  importResult,
  listAddressBansInput,
  previewRangeInput,
  rangePreview,
} from '../../../shared/schemas/addresses.ts';
import { pageInput, pageOf } from '../../../shared/schemas/common.ts';
import { explainInput, explanation, limitedAddresses } from '../../../shared/schemas/explain.ts';
import { gatewayStats } from '../../../shared/schemas/gateway.ts';
import { liveConnection, userInput } from '../../../shared/schemas/users.ts';
import { doorsTo } from '../../core/index.ts';
import type { Services } from './services.ts';

const door = doorsTo<Services>();

export const procedures = {
  'addresses.list': door
    .staff('security.view')
    .meta({ route: ['GET /admin/address-bans', 'List address bans'] })
    .input(listAddressBansInput.prefault({}))
    .output(pageOf(addressBan))
    .query(({ ctx, input }) =>
      ctx.services.addressBanList.list(ctx.actor, { ...input, rowsOnly: ctx.rowsOnly }),
    ),

  'addresses.preview': door
    .staff('addresses.manage')
    .meta({ route: ['GET /admin/address-bans/preview', 'Preview whom a range covers'] })
    .input(previewRangeInput)
    .output(rangePreview)
    .query(({ ctx, input }) => ctx.services.rangePreviews.of(ctx.actor, input.range)),

  'addresses.import': door
    .staff('addresses.manage')
    .meta({
      route: ['POST /admin/address-imports', 'Import a block list'],
      maxBodyBytes: MAX_IMPORT_BYTES,
    })
    .input(importInput)
    .output(importResult)
    .mutation(({ ctx, input }) => ctx.services.addressImports.import(ctx.actor, input)),

  'addresses.imports': door
    .staff('addresses.manage')
    .meta({ route: ['GET /admin/address-imports', 'List imported block lists'] })
    .input(pageInput.prefault({}))
    .output(pageOf(addressImport))
    .query(({ ctx, input }) => ctx.services.addressImports.list(input)),

  'security.explain': door
    .staff('security.view')
    .meta({
      route: ['GET /admin/security/explain', 'Explain why a player or an address is refused'],
    })
    .input(explainInput)
    .output(explanation)
    .query(({ ctx, input }) => ctx.services.explain.explain(ctx.actor, input)),

  'security.limited': door
    .staff('security.view')
    .meta({ route: ['GET /admin/security/limits', 'List the addresses that are rate-limited'] })
    .input(pageInput.prefault({}))
    .output(limitedAddresses)
    .query(({ ctx, input }) => ctx.services.limitedAddresses.list(input)),

  'gateway.stats': door
    .staff('stats.view')
    .meta({ route: ['GET /admin/stats/gateway', 'Count open sockets'] })
    .output(gatewayStats)
    .query(({ ctx }) => ctx.services.connections.stats()),

  'users.connections': door
    .staff('users.view')
    .meta({ route: ['GET /admin/users/:userId/connections', "List a player's open sockets"] })
    .input(userInput)
    .output(z.array(liveConnection))
    .query(({ ctx, input }) => ctx.services.connections.of(input.userId)),
};
