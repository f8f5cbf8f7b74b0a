import { z } from 'zod';
import { nothing, pageInput, pageOf } from '../../../shared/schemas/common.ts';
import {
  createEndpointInput,
  endpoint,
  endpointInput,
  listEndpointsInput,
  updateEndpointInput,
} from '../../../shared/schemas/endpoints.ts';
import {
  chatMessage,
  createRoomInput,
  publishInput,
  roomDetails,
  roomInput,
  roomMember,
  roomMemberInput,
  roomSummary,
} from '../../../shared/schemas/rooms.ts';
import { doorsTo } from '../../core/index.ts';
import type { Services } from './services.ts';

const door = doorsTo<Services>();

export const procedures = {
  'endpoints.mine': door.user
    .meta({ route: ['GET /endpoints', 'List your relay endpoints'] })
    .input(pageInput.prefault({}))
    .output(pageOf(endpoint))
    .query(({ ctx, input }) =>
      ctx.services.endpoints.list({ ...input, ownerId: ctx.session.userId }),
    ),

  'endpoints.create': door.user
    .meta({ route: ['POST /endpoints', 'Create a relay endpoint'] })
    .input(createEndpointInput)
    .output(endpoint)
    .mutation(({ ctx, input }) => ctx.services.endpoints.create(ctx.session.userId, input)),

  'endpoints.update': door.user
    .meta({ route: ['PATCH /endpoints/:endpointId', 'Change your relay endpoint'] })
    .input(updateEndpointInput)
    .output(endpoint)
    .mutation(({ ctx, input }) => ctx.services.endpoints.update(ctx.session.userId, input)),

  'endpoints.delete': door.user
    .meta({ route: ['DELETE /endpoints/:endpointId', 'Delete your relay endpoint'] })
    .input(endpointInput)
    .output(nothing)
    .mutation(({ ctx, input }) =>
      ctx.services.endpoints.delete(ctx.session.userId, input.endpointId),
    ),

  'endpoints.list': door
    .staff('endpoints.manage')
    .meta({ route: ['GET /admin/endpoints', 'List relay endpoints'] })
    .input(listEndpointsInput.prefault({}))
    .output(pageOf(endpoint))
    .query(({ ctx, input }) => ctx.services.endpoints.list(input)),

  'rooms.create': door
    .userOrKey('publish')
    .meta({ route: ['POST /rooms', 'Create a room'] })
    .input(createRoomInput)
    .output(roomSummary)
    .mutation(({ ctx, input }) => ctx.services.rooms.create(ctx.session?.userId ?? null, input)),

  'rooms.delete': door
    .userOrKey('publish')
    .meta({ route: ['DELETE /rooms/:room', 'Delete a room'] })
    .input(roomInput)
    .output(nothing)
    .mutation(({ ctx, input }) =>
      ctx.services.rooms.delete(ctx.session?.userId ?? null, input.room),
    ),

  'rooms.addMember': door
    .userOrKey('publish')
    .meta({ route: ['PUT /rooms/:room/members/:userId', 'Add a member to a room'] })
    .input(roomMemberInput)
    .output(roomSummary)
    .mutation(async ({ ctx: { services, session }, input }) => {
      if (session) await services.publisher.beforeAddressing.run(session);
      return services.rooms.addMember(session?.userId ?? null, input);
    }),

  'rooms.removeMember': door
    .userOrKey('publish')
    .meta({ route: ['DELETE /rooms/:room/members/:userId', 'Remove a member from a room'] })
    .input(roomMemberInput)
    .output(nothing)
    .mutation(({ ctx, input }) =>
      ctx.services.rooms.removeMember(ctx.session?.userId ?? null, input),
    ),

  'rooms.get': door.user
    .meta({ route: ['GET /rooms/:room', 'Read a room'] })
    .input(roomInput)
    .output(roomDetails)
    .query(({ ctx, input }) => ctx.services.rooms.get(ctx.session.userId, input.room)),

  'rooms.members': door.user
    .meta({ route: ['GET /rooms/:room/members', "List a room's members"] })
    .input(pageInput.extend(roomInput.shape))
    .output(pageOf(roomMember))
    .query(({ ctx, input }) => ctx.services.rooms.members(ctx.session.userId, input)),

  'rooms.recentChat': door.user
    .meta({ route: ['GET /rooms/:room/chat', "Read a room's latest chat"] })
    .input(roomInput)
    .output(z.array(chatMessage))
    .query(({ ctx, input }) => ctx.services.heardChat.recent(ctx.session.userId, input.room)),

  'rooms.mine': door.user
    .meta({ route: ['GET /rooms', 'List your rooms'] })
    .input(pageInput.prefault({}))
    .output(pageOf(roomSummary))
    .query(({ ctx, input }) => ctx.services.rooms.mine(ctx.session.userId, input)),

  'rooms.publish': door
    .userOrKey('publish')
    .meta({ route: ['POST /rooms/:room/events', 'Publish an event to a room'] })
    .input(publishInput)
    .output(nothing)
    .mutation(({ ctx, input }) => {
      const { publisher } = ctx.services;
      return ctx.session
        ? publisher.publish(ctx.session, ctx.source, input)
        : publisher.publishAsServer(ctx.actor, input);
    }),
};
