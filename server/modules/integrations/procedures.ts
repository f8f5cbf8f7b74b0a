import { pageInput, pageOf } from '../../../shared/schemas/common.ts';
import {
  apiKey,
  checkInput,
  checkResult,
  issuedToken,
  issueTokenInput,
  listKeysInput,
} from '../../../shared/schemas/integration.ts';
import { listDeliveriesInput, webhook, webhookDelivery } from '../../../shared/schemas/webhooks.ts';
import { doorsTo } from '../../core/index.ts';
import type { Services } from './services.ts';

const door = doorsTo<Services>();

export const procedures = {
  /** `lastUsedAt` is right to within a minute. */
  'apiKeys.list': door
    .staff('apiKeys.manage')
    .meta({ route: ['GET /admin/api-keys', 'List API keys'] })
    .input(listKeysInput.prefault({}))
    .output(pageOf(apiKey))
    .query(({ ctx, input }) => ctx.services.apiKeys.list(input)),

  /**
   * Hand the token to the game, with the `pass` that comes if you gave the player's `address`. The
   * first call makes an account with no password, whatever the registration mode. Only then is
   * `username` used: spaces become `_`, other characters that a name cannot hold are dropped, and a
   * taken name gets an ending. A banned player gets `USER_BANNED` with an `appealToken`, and a
   * staff account gets `PERMISSION_DENIED`.
   */
  'service.issueToken': door
    .key('tokens')
    .meta({ route: ['POST /service/issue-token', 'Sign in a player whom you have authenticated'] })
    .input(issueTokenInput)
    .output(issuedToken)
    .mutation(({ ctx, input }) => ctx.services.externalPlayers.issueToken(input)),

  /**
   * It runs the gateway's own checks and counts nothing. An `externalId` that has not been seen is
   * allowed.
   */
  'service.check': door
    .key('check')
    .meta({ route: ['GET /service/check', 'Ask whether a player or an address may play'] })
    .input(checkInput)
    .output(checkResult)
    .query(({ ctx, input }) => ctx.services.externalPlayers.check(input)),

  /**
   * A Discord webhook's URL is cut to its origin, as every webhook's is in the audit log.
   * `disabled` says when and why one was disabled.
   */
  'webhooks.list': door
    .staff('webhooks.manage')
    .meta({ route: ['GET /admin/webhooks', 'List webhooks'] })
    .input(pageInput.prefault({}))
    .output(pageOf(webhook))
    .query(({ ctx, input }) => ctx.services.webhooks.list(input)),

  /** Each keeps its last 20 attempts. Settled ones are removed after `retentionDays`. */
  'webhooks.deliveries': door
    .staff('webhooks.manage')
    .meta({ route: ['GET /admin/webhook-deliveries', 'List deliveries'] })
    .input(listDeliveriesInput.prefault({}))
    .output(pageOf(webhookDelivery))
    .query(({ ctx, input }) => ctx.services.webhookLog.list(input)),
};
