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
  /**
   * `address`, which may be an `addressRef`, keeps the bans that cover it. With `active: false`,
   * the last to end comes first. Moderators may list only the bans in force.
   */
  'addresses.list': door
    .staff('security.view')
    .meta({ route: ['GET /admin/address-bans', 'List address bans'] })
    .input(listAddressBansInput.prefault({}))
    .output(pageOf(addressBan))
    .query(({ ctx, input }) =>
      ctx.services.addressBanList.list(ctx.actor, { ...input, rowsOnly: ctx.rowsOnly }),
    ),

  /**
   * Counts the accounts that have signed up or in from the range, and names the latest 20. It reads
   * at most 3,000 addresses, and then sets `totalCapped`.
   */
  'addresses.preview': door
    .staff('addresses.manage')
    .meta({ route: ['GET /admin/address-bans/preview', 'Preview whom a range covers'] })
    .input(previewRangeInput)
    .output(rangePreview)
    .query(({ ctx, input }) => ctx.services.rangePreviews.of(ctx.actor, input.range)),

  /**
   * The format of `text` is detected. The import takes effect whole, with one audit entry, or not
   * at all. The rows of one that a crash cut short are deleted after five minutes.
   */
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

  /**
   * It runs the checks of the gateway and of sign-in without counting an attempt, for a socket at
   * `/ws` with no pass. Given a player alone, it also checks up to five addresses: that of their
   * latest sign-in, and those where they came or were refused in the last day. A sign-in from a
   * banned address is refused before the name is read, so look that address up by itself. Sign-ups
   * are checked only when no player is given. A blocker's `code` is the next attempt's error,
   * `stops` says what it stops, and `until` is `null` if it does not end by itself. The rules
   * `fairShare`, `publishBytesPerSecond` and `maxSockets` say only what has held someone back
   * within a minute.
   */
  'security.explain': door
    .staff('security.view')
    .meta({
      route: ['GET /admin/security/explain', 'Explain why a player or an address is refused'],
    })
    .input(explainInput)
    .output(explanation)
    .query(({ ctx, input }) => ctx.services.explain.explain(ctx.actor, input)),

  /** It includes automatic bans, and holds up to 1,000 addresses for each rule. */
  'security.limited': door
    .staff('security.view')
    .meta({ route: ['GET /admin/security/limits', 'List the addresses that are rate-limited'] })
    .input(pageInput.prefault({}))
    .output(limitedAddresses)
    .query(({ ctx, input }) => ctx.services.limitedAddresses.list(input)),

  /**
   * Console tabs do not count. `bannedAddresses` is the automatic bans plus the address bans in
   * force.
   */
  'gateway.stats': door
    .staff('stats.view')
    .meta({ route: ['GET /admin/stats/gateway', 'Count open sockets'] })
    .output(gatewayStats)
    .query(({ ctx }) => ctx.services.connections.stats()),

  /** The oldest comes first. */
  'users.connections': door
    .staff('users.view')
    .meta({ route: ['GET /admin/users/:userId/connections', "List a player's open sockets"] })
    .input(userInput)
    .output(z.array(liveConnection))
    .query(({ ctx, input }) => ctx.services.connections.of(input.userId)),
};
