import { randomInt } from 'node:crypto';
import type { Role } from '../../../shared/permissions.ts';
import type { Actor, Source } from '../../core/index.ts';
import { generatePassword } from '../input.ts';
import type { SimulatedPlayer } from './simulated-player.ts';

export interface Character {
  username: string;
  password: string;
  email: string | undefined;
  address: string;
  userAgent: string;
  deviceId?: string;
  /** When they sign up. */
  daysAgo: number;
  /** Empty until then. */
  id: string;
}

/** Connected players who share a chat. */
interface Circle {
  players: SimulatedPlayer[];
  /** `null` while they have none, as between two games. */
  room(): Promise<string | null>;
}

const HISTORY_DAYS = 30;
const PLAYERS = 320;
const CONNECTED = 36;

// biome-ignore format: a row for each family of scripts
const HANDLES = [
  'PixelFox', 'night_owl', 'TurboSnail', 'lag.wizard', 'IronTeapot', 'MossGolem', 'zero-ping',
  'QuietStorm', 'CardShark', 'waffle_knight', 'RogueComet', 'tiny.dragon', 'LuckySeven',
  'Écureuil', 'Nachtbär', 'Relâmpago', 'PequeñoLobo', 'Żółw', 'Yıldırım', 'RồngLửa', 'Snøugle',
  'Медведь', 'Снежок', 'Їжачок', 'Κεραυνός', 'Αλεπού', 'მგელი', 'Արծիվ',
  'صقر', 'ستاره', 'ברק', 'አንበሳ',
  'तूफ़ान', 'বাঘ', 'புலி', 'มังกร',
  '小熊猫', '夜行者', 'きつね', 'カミナリ', '호랑이', '달토끼', 'Simba',
];

const USER_AGENTS = [
  'ExampleGame/2.4.1 (Windows)',
  'ExampleGame/2.4.1 (Android)',
  'ExampleGame/2.4.0 (iOS)',
  'ExampleGame/2.3.7 (Linux)',
];

/** Ranges reserved for documentation, so that nobody's real address appears. */
const NETWORKS = ['192.0.2', '198.51.100', '203.0.113'];

export function cycle<Item>(items: readonly Item[], index: number): Item {
  const item = items[index % items.length];
  if (item === undefined)
    throw new RangeError(`Nothing is at ${index} in a list of ${items.length}.`);
  return item;
}

export function anyOf<Item>(items: readonly Item[]): Item {
  return cycle(items, randomInt(items.length));
}

function addressOf(serial: number): string {
  if (serial % 7 === 6) return `2001:db8:${serial.toString(16)}::${(serial * 97).toString(16)}`;
  // 251 is prime, so no host comes up twice in one network.
  return `${cycle(NETWORKS, serial)}.${1 + ((serial * 37 + 20) % 251)}`;
}

/** The people of the demo. Only their passwords and ids differ from one run to the next. */
export class Cast {
  private serial = 0;
  readonly playerPassword = generatePassword();
  readonly admin = this.character('admin', HISTORY_DAYS + 1, generatePassword());
  readonly moderator = this.character('moderator', HISTORY_DAYS + 0.5, generatePassword());
  readonly nightModerator = this.character('night_shift', HISTORY_DAYS + 0.4, generatePassword());

  /** Oldest first. The game is growing: more of them are recent. */
  readonly players = Array.from({ length: PLAYERS }, (_, index) => {
    const round = Math.floor(index / HANDLES.length);
    const suffix = index >= PLAYERS - HANDLES.length ? '' : `${round + 1}${(index * 7) % 10}`;
    const daysAgo = HISTORY_DAYS * (1 - (index / PLAYERS) ** 0.7);
    return this.character(cycle(HANDLES, index * 12) + suffix, daysAgo);
  });

  /** The newest players, so that the console's first page shows them. */
  readonly connected = this.players.slice(-CONNECTED).reverse();
  readonly golfers = this.connected.slice(0, 12);
  readonly chatters = this.connected.slice(12, 18);
  readonly bystanders = this.connected.slice(18);

  /** Filled by the chapters that bring them together. */
  readonly circles: Circle[] = [];

  /** Early players who fill the top ten. */
  readonly regulars = this.players.slice(16, 28);

  /** A further character, with an address of their own. */
  character(username: string, daysAgo: number, password = this.playerPassword): Character {
    const serial = this.serial++;
    return {
      username,
      password,
      email: serial % 5 === 4 ? undefined : `account${serial}@example.com`,
      address: addressOf(serial),
      userAgent: cycle(USER_AGENTS, serial),
      daysAgo,
      id: '',
    };
  }

  actor({ id, username, address }: Character): Actor {
    const role: Role = id === this.admin.id ? 'admin' : 'moderator';
    return { type: 'user', id, name: username, role, address };
  }
}

export function sourceOf({ address, userAgent }: Character, route: string): Source {
  return { address, userAgent, route };
}
