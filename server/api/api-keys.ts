import { nothing, pageOf } from '../../shared/schemas/common.ts';
import {
  apiKey,
  createdKey,
  createKeyInput,
  listKeysInput,
  revokeKeyInput,
} from '../../shared/schemas/integration.ts';
import { router, staffProcedure } from './trpc.ts';

export const apiKeysRouter = router({
  create: staffProcedure('apiKeys.manage')
    .input(createKeyInput)
    .output(createdKey)
    .mutation(({ ctx, input }) => ctx.services.apiKeys.create(ctx.actor, input)),

  list: staffProcedure('apiKeys.manage')
    .input(listKeysInput.prefault({}))
    .output(pageOf(apiKey))
    .query(({ ctx, input }) => ctx.services.apiKeys.list(input)),

  revoke: staffProcedure('apiKeys.manage')
    .input(revokeKeyInput)
    .output(nothing)
    .mutation(({ ctx, input }) => ctx.services.apiKeys.revoke(ctx.actor, input)),
});
