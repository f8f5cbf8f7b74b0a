import { SECURITY_EVENTS, type SecurityEventType } from '../../../shared/security-events.ts';
import { fold } from '../../../shared/text.ts';
import { DAY } from '../../../shared/time.ts';
import type { NewRow, Tables } from '../../db/schema.ts';
import { FOREVER } from '../../db/tables/moderation.ts';
import { afterFailure, cleanState, scored } from '../../modules/identity/risk/sign-in-state.ts';

/** Each table's rows at full size, and row `n` of it, oldest first. Every row follows from its number. */
export type Recipes = {
  [Name in keyof Tables]?: [count: number, row: (n: number) => NewRow<Name>];
};

const PLAYERS = 1_000_000;
export const STAFF = 20;

// biome-ignore format: a row for each script
const SYLLABLES = [
  'ka', 'zu', 'mi', 'ro', 'dark', 'pix', 'el', 'fox', 'sto', 'rm', 'ni', 'ght', 'owl', 'ta', 'ne', 'li', 'an', 'or', 'wolf', 'sky',
  'be', 'ar', 'ice', 'jo', 'ha', 'dra', 'gon', 'red', 'su', 'vi', 'ch', 'er', 'ma', 'xx', 'pro', 'by', 'te', 'go', 'lem', 'quin',
  'ива', 'нов', 'мед', '小熊', '夜行', 'é',
];
const DOMAINS = ['mail.example', 'mail.example', 'post.example', 'inbox.example', 'uni.example'];
/** A well-formed hash, at the product's cost, of no password. */
const UNGUESSABLE = `$argon2id$v=19$m=19456,t=2,p=1$${'A'.repeat(22)}$${'A'.repeat(43)}`;
const USER_AGENT = 'Mozilla/5.0 (Windows NT 10.0; Win64; x64) ExampleGame/2.4.1';

/** A repeatable number below `below`, for row `n` and one of its fields. */
function draw(n: number, field: number, below: number): number {
  let hash = Math.imul(n ^ Math.imul(field + 1, 0x9e3779b9), 0x85ebca6b);
  hash = Math.imul(hash ^ (hash >>> 15), 0xc2b2ae35);
  return ((hash ^ (hash >>> 13)) >>> 0) % below;
}

function pick<Item>(items: readonly Item[], n: number, field: number): Item {
  return items[draw(n, field, items.length)] as Item;
}

/** Shaped like the product's ids, and in order like them. `kind` keeps tables apart. */
function idOf(kind: number, n: number): string {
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
const COMMON_ACTIONS = [
  'user.ban',
  'user.warn',
  'user.warn',
  'user.mute',
  'user.kick',
  'case.claim',
  'case.claim',
  'case.decide',
  'case.decide',
  'user.add_note',
];
const RARE_ACTIONS = ['user.unban', 'user.set_role', 'user.force_reset', 'user.erase'];

export function recipes(scale: number, now: number): Recipes {
  const sized = (count: number): number => count * scale;
  const players = sized(PLAYERS);
  const at = (n: number, count: number, days: number): number =>
    Math.round(now - days * DAY * (1 - n / sized(count)));
  /** Player 100 is in one row of every 200: the worst page that staff will open. */
  const someone = (n: number, field: number): number =>
    n % 200 === 7 ? 100 : STAFF + draw(n, field, players - STAFF);
  const staff = (n: number): { type: 'user'; id: string } => ({
    type: 'user',
    id: userId(n % 5000 === 0 ? STAFF - 1 : draw(n, 9, STAFF - 1)),
  });
  /** A different player for each `n`. */
  const distinct = (n: number, step: number): string => userId(STAFF + 1 + n * step);
  const banEnd = (n: number): number => (n % 4 === 0 ? FOREVER : at(n, 50_000, 700) + 7 * DAY);
  const openFrom = sized(48_000);

  return {
    users: [
      players,
      (n) => {
        const username = usernameOf(n);
        const email =
          draw(n, 10, 10) < 7
            ? `${pick(SYLLABLES, n, 11)}${pick(SYLLABLES, n, 12)}.${n}@${pick(DOMAINS, n, 13)}`
            : null;
        const gamesPlayed = draw(n, 14, 12);
        const ban = (n - STAFF - 1) / 19;
        return {
          id: userId(n),
          username,
          usernameKey: fold(username),
          email,
          emailKey: email && fold(email),
          passwordHash: UNGUESSABLE,
          role: n >= STAFF ? 'player' : n < 2 ? 'admin' : 'moderator',
          inviteId: n % 10 === 0 ? inviteId(draw(n, 15, sized(5000))) : null,
          gamesPlayed,
          gamesWon: draw(n, 16, gamesPlayed + 1),
          createdAt: at(n, PLAYERS, 700),
          lastSeenAt: now - draw(n, 17, 20 * DAY) * 3,
          erasedAt: n % 500 === 499 ? now - 30 * DAY : null,
          bannedUntil: Number.isInteger(ban) && ban >= 0 && ban < sized(50_000) ? banEnd(ban) : 0,
        };
      },
    ],
    invites: [
      sized(5000),
      (n) => ({
        id: inviteId(n),
        code: `C${n}`.padEnd(12, 'X'),
        maxUses: 50,
        useCount: 20,
        createdAt: at(n, 5000, 700),
        createdBy: staff(n),
        expiresAt: at(n, 5000, 700) + 30 * DAY,
      }),
    ],
    footprints: [
      players,
      (n) => ({
        userId: userId(n),
        kind: 'address',
        value: addressOf(n),
        firstSeenAt: now - DAY,
        lastSeenAt: now - draw(n, 18, DAY),
      }),
    ],
    signInStates: [
      sized(50_000),
      (n) => {
        let state = cleanState(distinct(n, 19));
        for (let failure = draw(n, 19, 4) ** 2; failure >= 0; failure -= 1)
          state = afterFailure(state, addressOf(n + failure), at(n, 50_000, 30));
        return scored(state, now);
      },
    ],
    signInAttempts: [
      sized(1_000_000),
      (n) => ({
        createdAt: at(n, 1_000_000, 29),
        userId: userId(someone(n, 20)),
        outcome: n % 6 ? 'success' : 'wrong_password',
        address: addressOf(someone(n, 20)),
        userAgent: USER_AGENT,
        count: 1,
      }),
    ],
    bans: [
      sized(50_000),
      (n) => {
        const [createdAt, reason] = [at(n, 50_000, 700), 'Cheating in ranked games'];
        const expiresAt = n % 4 === 0 ? null : createdAt + 7 * DAY;
        return {
          id: idOf(6, n),
          userId: distinct(n, 19),
          reason,
          createdAt,
          createdBy: staff(n),
          expiresAt,
          endsAt: banEnd(n),
          history: [{ step: 'imposed', at: createdAt, by: staff(n), reason, expiresAt }],
        };
      },
    ],
    appeals: [
      sized(5000),
      (n) => ({
        id: idOf(7, n),
        banId: idOf(6, n * 10),
        userId: distinct(n * 10, 19),
        text: 'It was not me.',
        createdAt: at(n, 5000, 700),
        status: n % 50 ? 'upheld' : 'open',
      }),
    ],
    sanctions: [
      sized(100_000),
      (n) => ({
        id: idOf(8, n),
        userId: userId(someone(n, 21)),
        kind: pick(['warn', 'note'] as const, n, 22),
        reason: 'Keep the chat civil',
        createdAt: at(n, 100_000, 700),
        createdBy: staff(n),
        settledAt: now,
      }),
    ],
    cases: [
      sized(50_000),
      (n) => {
        const openedAt = at(n, 50_000, 700);
        const closing =
          n >= openFrom
            ? {}
            : ({ closedAt: openedAt + DAY, decision: 'dismiss', decidedBy: staff(n) } as const);
        return {
          id: caseId(n),
          userId: distinct(n, 19),
          openedAt,
          reportCount: 2,
          reporterCount: 2,
          categories: ['spam'],
          rank: -openedAt,
          claimedUntil: 0,
          ...closing,
        };
      },
    ],
    reports: [
      sized(100_000),
      (n) => ({
        id: reportId(n),
        caseId: caseId(n >> 1),
        userId: distinct(n >> 1, 19),
        reporterId: userId(someone(n, 23)),
        reporterUpheld: 0,
        reporterDecided: 0,
        category: 'spam',
        text: 'Posted the same link ten times.',
        messageCount: 0,
        createdAt: at(n, 100_000, 700),
        outcome: n >> 1 >= openFrom ? null : 'dismissed',
      }),
    ],
    games: [
      sized(200_000),
      (n) => {
        const createdAt = at(n, 200_000, 700);
        const running = n >= sized(199_000);
        return {
          id: gameId(n),
          code: `G${n}`,
          game: 'golf',
          rulesVersion: 1,
          options: { rounds: 9, turnSeconds: null, bots: 0 },
          hostId: userId(someone(2 * n, 24)),
          status: running ? 'running' : n % 100 ? 'completed' : 'abandoned',
          seed: 'seed',
          turn: running ? 0 : null,
          createdAt,
          startedAt: createdAt,
          idleSince: createdAt,
          endedAt: running ? null : createdAt,
        };
      },
    ],
    gameSeats: [
      sized(400_000),
      (n) => ({
        gameId: gameId(n >> 1),
        seat: n % 2,
        userId: userId(n % 2 ? someone(n, 24) : draw(n, 25, STAFF)),
        active: false,
      }),
    ],
    endpoints: [
      sized(20_000),
      (n) => ({
        id: idOf(9, n),
        ownerId: userId(someone(n, 26)),
        name: 'Kart race',
        mode: 'json',
        createdAt: at(n, 20_000, 700),
        disabledAt: n % 500 ? null : now,
      }),
    ],
    auditEntries: [
      sized(1_000_000),
      (n) => {
        const [target, digest] = [someone(n, 27), 'x'.repeat(43)];
        const rare = n % 20_000 === 1;
        return {
          seq: n + 1,
          createdAt: at(n, 1_000_000, 700),
          action: rare
            ? 'invite.create'
            : n % 100
              ? pick(COMMON_ACTIONS, n, 28)
              : pick(RARE_ACTIONS, n, 28),
          actorType: 'user',
          actorId: staff(n).id,
          actorName: 'moderator',
          address: addressOf(n % STAFF),
          actorSalt: digest.slice(0, 16),
          actorDigest: digest,
          targetType: rare ? 'invite' : 'user',
          targetId: userId(target),
          targetName: usernameOf(target),
          reason: 'Abusive chat',
          details: '{"durationSeconds":3600}',
          targetSalt: digest.slice(0, 16),
          targetDigest: digest,
          hash: digest,
        };
      },
    ],
    securityEvents: [sized(5_000_000), (n) => eventRow(n, someone(n, 29), at(n, 5_000_000, 29))],
  };
}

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
