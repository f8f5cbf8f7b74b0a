import WebSocket from 'ws';
import { type ClientOptions, GatehouseClient } from './client.ts';
import type { OpenSocket } from './platform.ts';

export * from './index.ts';

/** Node 20 has no `WebSocket` of its own. */
const openWithWs: OpenSocket = (url, headers) => new WebSocket(url, { headers });

export function createClient(options: ClientOptions): GatehouseClient {
  return new GatehouseClient({ ...options, openSocket: options.openSocket ?? openWithWs });
}
