import { type ClientOptions, GatehouseClient } from './client.ts';

export type { AppRouter } from '../../server/index.ts';
export { type ModerationEvents, REPORT_CATEGORIES } from '../moderation.ts';
export type { RoomPermissions } from '../protocol.ts';
export type { ClientOptions, GatehouseClient, User } from './client.ts';
export { GatehouseError, type GatehouseErrorCode } from './error.ts';
export type { GameEvents, GameView } from './games.ts';
export type { SocketState } from './link.ts';
export type { InputOf, OutputOf } from './procedures.ts';
export type { RelaySocket } from './relay.ts';
export type { GatewaySocket, RoomEvent } from './socket.ts';

export function createClient(options: ClientOptions): GatehouseClient {
  return new GatehouseClient(options);
}
