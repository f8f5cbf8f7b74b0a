import { nothing, pageInput, pageOf } from '../../shared/schemas/common.ts';
import {
  createEndpointInput,
  disableEndpointInput,
  enableEndpointInput,
  endpoint,
  endpointInput,
  listEndpointsInput,
  updateEndpointInput,
} from '../../shared/schemas/endpoints.ts';
import { router, staffProcedure, userProcedure } from './trpc.ts';

export const endpointsRouter = router({
  mine: userProcedure
    .input(pageInput.prefault({}))
    .output(pageOf(endpoint))
    .query(({ ctx, input }) =>
      ctx.services.endpoints.list({ ...input, ownerId: ctx.session.userId }),
    ),

  create: userProcedure
    .input(createEndpointInput)
    .output(endpoint)
    .mutation(({ ctx, input }) => ctx.services.endpoints.create(ctx.session.userId, input)),

  update: userProcedure
    .input(updateEndpointInput)
    .output(endpoint)
    .mutation(({ ctx, input }) => ctx.services.endpoints.update(ctx.session.userId, input)),

  delete: userProcedure
    .input(endpointInput)
    .output(nothing)
    .mutation(({ ctx, input }) =>
      ctx.services.endpoints.delete(ctx.session.userId, input.endpointId),
    ),

  list: staffProcedure('endpoints.manage')
    .input(listEndpointsInput.prefault({}))
    .output(pageOf(endpoint))
    .query(({ ctx, input }) => ctx.services.endpoints.list(input)),

  disable: staffProcedure('endpoints.manage')
    .input(disableEndpointInput)
    .output(endpoint)
    .mutation(({ ctx, input }) => ctx.services.endpoints.setDisabled(ctx.actor, input, true)),

  enable: staffProcedure('endpoints.manage')
    .input(enableEndpointInput)
    .output(endpoint)
    .mutation(({ ctx, input }) => ctx.services.endpoints.setDisabled(ctx.actor, input, false)),
});
