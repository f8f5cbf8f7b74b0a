import { nothing, pageInput, pageOf } from '../../shared/schemas/common.ts';
import {
  createRoomInput,
  publishInput,
  roomDetails,
  roomInput,
  roomMember,
  roomMemberInput,
  roomSummary,
} from '../../shared/schemas/rooms.ts';
import { requireFrameSized } from '../features/rooms/publisher.ts';
import { router, userOrKeyProcedure, userProcedure } from './trpc.ts';

const ownerProcedure = userOrKeyProcedure('publish');

export const roomsRouter = router({
  create: ownerProcedure
    .input(createRoomInput)
    .output(roomSummary)
    .mutation(({ ctx, input }) => ctx.services.rooms.create(ctx.session?.userId ?? null, input)),

  delete: ownerProcedure
    .input(roomInput)
    .output(nothing)
    .mutation(({ ctx, input }) =>
      ctx.services.rooms.delete(ctx.session?.userId ?? null, input.room),
    ),

  addMember: ownerProcedure
    .input(roomMemberInput)
    .output(roomSummary)
    .mutation(({ ctx, input }) => ctx.services.rooms.addMember(ctx.session?.userId ?? null, input)),

  removeMember: ownerProcedure
    .input(roomMemberInput)
    .output(nothing)
    .mutation(({ ctx, input }) =>
      ctx.services.rooms.removeMember(ctx.session?.userId ?? null, input),
    ),

  get: userProcedure
    .input(roomInput)
    .output(roomDetails)
    .query(({ ctx, input }) => ctx.services.rooms.get(ctx.session.userId, input.room)),

  members: userProcedure
    .input(pageInput.extend(roomInput.shape))
    .output(pageOf(roomMember))
    .query(({ ctx, input }) => ctx.services.rooms.members(ctx.session.userId, input)),

  mine: userProcedure
    .input(pageInput.prefault({}))
    .output(pageOf(roomSummary))
    .query(({ ctx, input }) => ctx.services.rooms.mine(ctx.session.userId, input)),

  publish: ownerProcedure
    .input(publishInput)
    .output(nothing)
    .mutation(({ ctx, input }) => {
      requireFrameSized(input.data);
      const { publisher } = ctx.services;
      return ctx.session
        ? publisher.publish(ctx.session, ctx.source, input)
        : publisher.publishAsServer(input);
    }),
});
