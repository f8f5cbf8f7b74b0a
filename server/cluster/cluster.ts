import type { Transport } from '../../shared/schemas/cluster.ts';
import type { Hook } from '../base/hook.ts';
/** What nodes share besides the database. No call here rejects: each falls back to this node. */
export interface Cluster {
  readonly nodeId: string;
  readonly bus: Bus;
  readonly limiter: Limiter;
  readonly presence: Presence;
  status(): Promise<ClusterStatus>;
  close(): Promise<void>;
}

export interface NodeIdentity {
  id: string;
  host: string;
  version: string;
  /** Nodes of release 0.1.0 do not say. They all ran uWebSockets.js. */
  transport?: Transport;
  startedAt: number;
}

export interface Totals {
  connections: number;
  users: number;
}

export interface NodeInfo extends NodeIdentity, Totals {
  seenAt: number;
}

export interface ClusterStatus {
  redis: 'unused' | 'up' | 'down';
  nodes: NodeInfo[];
}

/** What a user is to a room. */
export type Standing = 'owner' | 'member' | 'visitor';

export type BusMessage =
  /**
   * Send this frame to the channel's sockets, but for those of the users in `except`. On a user's
   * channel, `mutedUntil` comes with the news of a mute.
   */
  | { kind: 'frame'; frame: string; only?: Standing[]; except?: string[]; mutedUntil?: number }
  /** On an endpoint's channel: a message from a socket on another node. Binary data is in base64. */
  | { kind: 'relay'; data: string; binary: boolean }
  /** On a node's channel: this socket has lost its place to a newer one. */
  | { kind: 'evict'; userId: string; connectionId: string }
  /** A listener of this channel is not keeping up. */
  | { kind: 'behind'; channel: string }
  /** A new account has said something. Only the watch for raids reads it. */
  | { kind: 'sighting'; sighting: object }
  /** There is something new in the database's change feed. */
  | { kind: 'nudge' };

export function nodeChannel(nodeId: string): string {
  return `node:${nodeId}`;
}

export type BusListener = (message: BusMessage, channel: string) => void;

/** Delivery on this node is at once and certain; to other nodes it is at most once. */
export interface Bus {
  publish(channel: string, message: BusMessage): void;
  /** `false` only when it is certain that nobody listens, so the message need not be made. */
  mayBeHeard(channel: string): boolean;
  publishToOthers(channel: string, message: BusMessage): void;
  /** A channel has one listener on each node. Resolves once other nodes' messages will be heard. */
  subscribe(channel: string, listener: BusListener): Promise<void>;
  unsubscribe(channel: string): void;
}

/** A count over a window that opens with its first hit. */
export interface Counter {
  count: number;
  resetAt: number;
}

export interface ConnectRule {
  limit: number;
  windowMs: number;
  /** Beyond this many attempts in a window, the address is banned for `banMs`. */
  banAfter: number;
  banMs: number;
}

export type ConnectVerdict =
  { outcome: 'allowed' } | { outcome: 'limited' | 'banned'; until: number };

/** What becomes of a window's `count`th attempt. The Redis limiter's script says the same. */
export function judgeAttempt(count: number, rule: ConnectRule): ConnectVerdict['outcome'] {
  if (count <= rule.limit) return 'allowed';
  return count <= rule.banAfter ? 'limited' : 'banned';
}

export interface Listing {
  total: number;
  /** By the part of the key after the prefix. */
  counters: Map<string, Counter>;
}

/** Each call is atomic across nodes. A key is a prefix that ends in its first `:`, then a subject. */
export interface Limiter {
  /** Once the count reaches `listFrom`, the counter is `listed` for the rest of its window. */
  hit(key: string, windowMs: number, listFrom?: number): Promise<Counter>;
  /** Takes back a hit that turned out not to count. */
  refund(key: string): Promise<void>;
  peek(key: string): Promise<Counter | null>;
  clear(key: string): Promise<void>;
  /** Drops this node's own copy of a counter that another node has cleared. */
  clearHere(key: string): Promise<void>;
  /** Looks for an automatic ban, counts the attempt, and bans if it is one too many. */
  attemptConnect(bucket: string, rule: ConnectRule): Promise<ConnectVerdict>;
  /** Up to `most` of the listed counters under a prefix, those that end last. */
  listed(prefix: string, most: number): Promise<Listing>;
}

/** The keys that `attemptConnect` keeps, each followed by the bucket, and lists at the limit. */
export const CONNECT_PREFIX = 'connect:';
export const AUTO_BAN_PREFIX = 'auto-ban:';

export interface PresentSocket {
  connectionId: string;
  nodeId: string;
  userId: string;
  /** Quotas count within a scope. */
  scope: string;
  connectedAt: number;
  address: string;
  userAgent: string | null;
  /** The rooms that it has subscribed to. */
  rooms?: Record<string, true>;
}

export interface Quota {
  /** The limiter key under which this user's connections are counted. */
  counterKey: string;
  connects: number;
  windowMs: number;
  sockets: number;
}

export type Claim = { granted: true; evicted: PresentSocket[] } | { granted: false; until: number };

export interface Presence {
  /** Counts the connection and seats the socket in one step, evicting the oldest over the quota. */
  claim(socket: PresentSocket, quota: Quota): Promise<Claim>;
  release(userId: string, connectionId: string): void;
  /** Refuses a room that would put the user's sockets, together, in more than `limit` rooms. */
  enterRoom(userId: string, connectionId: string, room: string, limit: number): Promise<boolean>;
  leaveRoom(userId: string, connectionId: string, room: string): void;
  /** Oldest first. */
  socketsOf(userId: string): Promise<PresentSocket[]>;
  /** The users with a socket that is not a console's tab. */
  playing(): Promise<string[]>;
  /** Console tabs are not counted. */
  totals(): Promise<Totals>;
  /** Told of this node's users once an outage is over, since each node kept their quotas alone. */
  readonly onRejoined: Hook<[userIds: string[]]>;
}

/** The scope of games' sockets at `/ws`. */
export const GATEWAY_SCOPE = 'gateway';
export const CONSOLE_SCOPE = 'console';
/** Followed by the endpoint's id. */
export const ENDPOINT_SCOPE_PREFIX = 'endpoint:';
