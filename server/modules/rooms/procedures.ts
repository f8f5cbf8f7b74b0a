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

  /** A user owns up to 5. Owners can also manage them at `/play`. */
  'endpoints.create': door.user
    .meta({ route: ['POST /endpoints', 'Create a relay endpoint'] })
    .input(createEndpointInput)
    .output(endpoint)
    .mutation(({ ctx, input }) => ctx.services.endpoints.create(ctx.session.userId, input)),

  /** Open sockets follow at once. */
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

  /**
   * A name has 1 to 64 letters, digits or `_ . -`, and case matters. A user owns up to 100 rooms.
   * With `openChat`, any listener may chat.
   */
  'rooms.create': door
    .userOrKey('publish')
    .meta({ route: ['POST /rooms', 'Create a room'] })
    .input(createRoomInput)
    .output(roomSummary)
    .mutation(({ ctx, input }) => ctx.services.rooms.create(ctx.session?.userId ?? null, input)),

  /** Only the owner deletes a room. */
  'rooms.delete': door
    .userOrKey('publish')
    .meta({ route: ['DELETE /rooms/:room', 'Delete a room'] })
    .input(roomInput)
    .output(nothing)
    .mutation(({ ctx, input }) =>
      ctx.services.rooms.delete(ctx.session?.userId ?? null, input.room),
    ),

  /** Only the owner adds members. */
  'rooms.addMember': door
    .userOrKey('publish')
    .meta({ route: ['PUT /rooms/:room/members/:userId', 'Add a member to a room'] })
    .input(roomMemberInput)
    .output(roomSummary)
    .mutation(async ({ ctx: { services, session }, input }) => {
      if (session) await services.publisher.beforeAddressing.run(session);
      return services.rooms.addMember(session?.userId ?? null, input);
    }),

  /** The owner may remove anyone, and a member themselves. It ends their subscriptions. */
  'rooms.removeMember': door
    .userOrKey('publish')
    .meta({ route: ['DELETE /rooms/:room/members/:userId', 'Remove a member from a room'] })
    .input(roomMemberInput)
    .output(nothing)
    .mutation(({ ctx, input }) =>
      ctx.services.rooms.removeMember(ctx.session?.userId ?? null, input),
    ),

  /**
   * Whoever may listen has `canView`, members also `canViewDetails`, and the owner also
   * `canViewStats`, which shows `memberCount`. In a game, the host is the owner and seated players
   * are the members.
   */
  'rooms.get': door.user
    .meta({ route: ['GET /rooms/:room', 'Read a room'] })
    .input(roomInput)
    .output(roomDetails)
    .query(({ ctx, input }) => ctx.services.rooms.get(ctx.session.userId, input.room)),

  /** It needs `canViewDetails`. */
  'rooms.members': door.user
    .meta({ route: ['GET /rooms/:room/members', "List a room's members"] })
    .input(pageInput.extend(roomInput.shape))
    .output(pageOf(roomMember))
    .query(({ ctx, input }) => ctx.services.rooms.members(ctx.session.userId, input)),

  /** It gives the last 50 kept lines that the caller could hear, oldest first. */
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

  /**
   * An event's name has up to 64 characters, and those with a `:` are the server's. An API key may
   * use a `:`, except under `game:`, `moderation:`, `report:`, `server:` and `console:`. The event
   * `chat` carries `{ text }` of up to 500 characters, and passes the rules and players' blocks.
   * Other `data` may have 64 KiB as it goes out. A sender who is subscribed hears their own event.
   */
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
