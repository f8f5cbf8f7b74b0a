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
import { router, userProcedure } from './trpc.ts';

export const roomsRouter = router({
  create: userProcedure
    .input(createRoomInput)
    .output(roomSummary)
    .mutation(({ ctx, input }) => ctx.services.rooms.create(ctx.session.userId, input)),

  delete: userProcedure
    .input(roomInput)
    .output(nothing)
    .mutation(({ ctx, input }) => ctx.services.rooms.delete(ctx.session.userId, input.room)),

  addMember: userProcedure
    .input(roomMemberInput)
    .output(roomSummary)
    .mutation(({ ctx, input }) => ctx.services.rooms.addMember(ctx.session.userId, input)),

  removeMember: userProcedure
    .input(roomMemberInput)
    .output(nothing)
    .mutation(({ ctx, input }) => ctx.services.rooms.removeMember(ctx.session.userId, input)),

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

  publish: userProcedure
    .input(publishInput)
    .output(nothing)
    .mutation(({ ctx, input }) => {
      requireFrameSized(input.data);
      return ctx.services.publisher.publish(ctx.session, ctx.source, input);
    }),
});
