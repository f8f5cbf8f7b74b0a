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
  'apiKeys.list': door
    .staff('apiKeys.manage')
    .meta({ route: ['GET /admin/api-keys', 'List API keys'] })
    .input(listKeysInput.prefault({}))
    .output(pageOf(apiKey))
    .query(({ ctx, input }) => ctx.services.apiKeys.list(input)),

  'service.issueToken': door
    .key('tokens')
    .meta({ route: ['POST /service/issue-token', 'Sign in a player whom you have authenticated'] })
    .input(issueTokenInput)
    .output(issuedToken)
    .mutation(({ ctx, input }) => ctx.services.externalPlayers.issueToken(input)),

  'service.check': door
    .key('check')
    .meta({ route: ['GET /service/check', 'Ask whether a player or an address may play'] })
    .input(checkInput)
    .output(checkResult)
    .query(({ ctx, input }) => ctx.services.externalPlayers.check(input)),

  'webhooks.list': door
    .staff('webhooks.manage')
    .meta({ route: ['GET /admin/webhooks', 'List webhooks'] })
    .input(pageInput.prefault({}))
    .output(pageOf(webhook))
    .query(({ ctx, input }) => ctx.services.webhooks.list(input)),

  'webhooks.deliveries': door
    .staff('webhooks.manage')
    .meta({ route: ['GET /admin/webhook-deliveries', 'List deliveries'] })
    .input(listDeliveriesInput.prefault({}))
    .output(pageOf(webhookDelivery))
    .query(({ ctx, input }) => ctx.services.webhookLog.list(input)),
};
