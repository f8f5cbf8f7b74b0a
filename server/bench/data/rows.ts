import { SECURITY_EVENTS, type SecurityEventType } from '../../../shared/security-events.ts';
import type { NewRow } from '../../db/schema.ts';

// The first release's benchmark fills the large database. These give the same values for row `n`.

export const STAFF = 20;

// biome-ignore format: a row for each script
const SYLLABLES = [
  'ka', 'zu', 'mi', 'ro', 'dark', 'pix', 'el', 'fox', 'sto', 'rm', 'ni', 'ght', 'owl', 'ta', 'ne', 'li', 'an', 'or', 'wolf', 'sky',
  'be', 'ar', 'ice', 'jo', 'ha', 'dra', 'gon', 'red', 'su', 'vi', 'ch', 'er', 'ma', 'xx', 'pro', 'by', 'te', 'go', 'lem', 'quin',
  'ива', 'нов', 'мед', '小熊', '夜行', 'é',
];
const USER_AGENT = 'Mozilla/5.0 (Windows NT 10.0; Win64; x64) ExampleGame/2.4.1';

/** A repeatable number below `below`, for row `n` and one of its fields. */
export function draw(n: number, field: number, below: number): number {
  let hash = Math.imul(n ^ Math.imul(field + 1, 0x9e3779b9), 0x85ebca6b);
  hash = Math.imul(hash ^ (hash >>> 15), 0xc2b2ae35);
  return ((hash ^ (hash >>> 13)) >>> 0) % below;
}

export function pick<Item>(items: readonly Item[], n: number, field: number): Item {
  return items[draw(n, field, items.length)] as Item;
}

/** Shaped like the product's ids, and in order like them. `kind` keeps tables apart. */
export function idOf(kind: number, n: number): string {
  return `${n.toString(16).padStart(8, '0')}-${kind.toString(16).padStart(4, '0')}-7000-8000-${draw(
    n,
    kind,
    2 ** 31,
  )
    .toString(16)
    .padStart(12, '0')}`;
}

export const userId = (n: number): string => idOf(1, n);
export const inviteId = (n: number): string => idOf(2, n);
export const gameId = (n: number): string => idOf(3, n);
export const caseId = (n: number): string => idOf(4, n);
export const reportId = (n: number): string => idOf(5, n);

export function usernameOf(n: number): string {
  return `${pick(SYLLABLES, n, 1)}${pick(SYLLABLES, n, 2)}${draw(n, 3, 2) ? pick(SYLLABLES, n, 4) : '_'}${n.toString(36)}`;
}

/** One player in fifty shares an address with very many others. They are only ever data. */
export function addressOf(n: number): string {
  return n % 50 === 0
    ? `198.51.100.${draw(n, 5, 8)}`
    : `${20 + draw(n, 5, 80)}.${draw(n, 6, 256)}.${draw(n, 7, 256)}.${draw(n, 8, 256)}`;
}

const TYPES = Object.keys(SECURITY_EVENTS) as SecurityEventType[];
const COMMON_TYPES: SecurityEventType[] = [
  ...Array(10).fill('auth_success'),
  'room_joined',
  'room_joined',
  'room_joined',
  'room_left',
  'room_left',
  'room_left',
  'auth_failed',
  'login_failed',
  'login_failed',
  'rate_limit_exceeded',
];

export function eventRow(n: number, player: number, createdAt: number): NewRow<'securityEvents'> {
  const type = n % 500 === 1 ? pick(TYPES, n, 30) : pick(COMMON_TYPES, n, 30);
  const address = addressOf(player);
  return {
    createdAt,
    type,
    blocked: SECURITY_EVENTS[type].severity !== 'low',
    message: 'Connected.',
    route: '/ws',
    userId: userId(player),
    connectionId: `0a1b2c3d-${n.toString(36)}`,
    address,
    network: address,
    userAgent: USER_AGENT,
    count: 1,
  };
}
