import { z } from 'zod';
import type { ClientFrame } from '../protocol.ts';
import { deviceId } from './auth.ts';
import { eventName, room } from './rooms.ts';

export const frameId = z.union([z.string().max(128), z.number()]);

export const clientFrame = z.discriminatedUnion('type', [
  z.object({ type: z.literal('hello'), token: z.string(), deviceId: deviceId.optional() }),
  z.object({
    type: z.literal('call'),
    id: frameId,
    procedure: z.string().max(128),
    input: z.unknown().optional(),
  }),
  z.object({ type: z.literal('subscribe'), id: frameId.optional(), room }),
  z.object({ type: z.literal('unsubscribe'), id: frameId.optional(), room }),
  z.object({
    type: z.literal('publish'),
    id: frameId.optional(),
    room,
    event: eventName,
    data: z.unknown().optional(),
  }),
  z.object({ type: z.literal('ping'), id: frameId.optional() }),
]) satisfies z.ZodType<ClientFrame>;

export const gatewayStats = z.object({
  connections: z.number(),
  users: z.number(),
  bannedAddresses: z.number(),
});
export type GatewayStats = z.infer<typeof gatewayStats>;
