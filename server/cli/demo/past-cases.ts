import { gameRoom } from '../../../shared/protocol.ts';
import type { DecideCaseInput } from '../../../shared/schemas/reports.ts';
import { DAY, SECOND } from '../../../shared/time.ts';
import type { Services } from '../../modules/index.ts';
import { addNote, decideCase } from '../../modules/moderation/index.ts';
import { signUp } from './accounts.ts';
import { type Cast, type Character, cycle } from './cast.ts';
import type { Chapter, Moment } from './chapter.ts';
import {
  ADVERTS,
  COLLUSION,
  FAIR_PLAY,
  FALSE_STAFF,
  FLOODING,
  INSULTS,
  NAGGING,
  OBJECTIONS,
  type Offence,
  RUDE_NAME,
} from './offences.ts';
import { pastGame } from './past-games.ts';

interface Story {
  daysAgo: number;
  /** One of `cast.players`, or the name of an account made for the purpose. */
  player: number | string;
  offence: Offence;
  /** Of `cast.regulars`. The first is always right, and the last never. */
  reporters: number[];
  inGame?: boolean;
  /** Without one, the case is still open. */
  verdict?: Omit<DecideCaseInput, 'caseId'>;
}

const ROOM_NAME = 'general';
const SECONDS = SECOND / DAY;
const DISMISS = { decision: 'dismiss', note: 'Nothing in the evidence' } as const;

// biome-ignore format: a row for each case
const STORIES: Story[] = [
  { daysAgo: 20, player: 33, offence: INSULTS, reporters: [0, 1], verdict: { decision: 'warn', reason: 'Keep the chat civil' } },
  { daysAgo: 16, player: 44, offence: FAIR_PLAY, reporters: [11], verdict: DISMISS },
  { daysAgo: 14, player: 52, offence: FLOODING, reporters: [0, 2], verdict: { decision: 'warn', reason: 'Do not spam' } },
  { daysAgo: 12, player: 33, offence: NAGGING, reporters: [0, 3], verdict: { decision: 'mute', reason: 'Abusive chat', durationSeconds: 3600, note: 'Second time. A week if it happens again' } },
  { daysAgo: 10, player: 47, offence: FAIR_PLAY, reporters: [11], verdict: DISMISS },
  { daysAgo: 8, player: 'ModsAreClowns', offence: RUDE_NAME, reporters: [1], verdict: { decision: 'rename', reason: 'Offensive name' } },
  { daysAgo: 5, player: 56, offence: FAIR_PLAY, reporters: [11, 4], verdict: DISMISS },
  { daysAgo: 2, player: 175, offence: ADVERTS, reporters: [0, 1, 2], verdict: { decision: 'mute', reason: 'Spam', durationSeconds: 604_800 } },

  { daysAgo: 0.9, player: 201, offence: NAGGING, reporters: [5] },
  { daysAgo: 0.7, player: 'YouAllStink', offence: RUDE_NAME, reporters: [6, 1] },
  { daysAgo: 0.6, player: 52, offence: FLOODING, reporters: [2, 7] },
  { daysAgo: 0.5, player: 222, offence: COLLUSION, reporters: [3, 8], inGame: true },
  { daysAgo: 0.42, player: 230, offence: FAIR_PLAY, reporters: [11], inGame: true },
  { daysAgo: 0.35, player: 'Moderator_Team', offence: FALSE_STAFF, reporters: [0, 4, 9] },
  { daysAgo: 0.3, player: 33, offence: INSULTS, reporters: [0, 1, 10], inGame: true },
  { daysAgo: 0.25, player: 262, offence: ADVERTS, reporters: [0, 2, 5, 6, 7] },
  { daysAgo: 0.18, player: 240, offence: INSULTS, reporters: [8] },
  { daysAgo: 0.12, player: 275, offence: FLOODING, reporters: [9, 10] },
  { daysAgo: 0.06, player: 44, offence: FAIR_PLAY, reporters: [11] },
];

function tell(services: Services, cast: Cast, story: Story, serial: number): Moment[] {
  const { daysAgo, player, offence, inGame, verdict } = story;
  const isNew = typeof player === 'string';
  const offender = isNew ? cast.character(player, daysAgo + 0.3) : cycle(cast.players, player);
  const reporters = story.reporters.map((index) => cycle(cast.regulars, index));
  let room = `room:${ROOM_NAME}`;

  const say =
    (speaker: Character, text: string): Moment['happen'] =>
    () =>
      services.chatLog.record({
        room,
        audience: 'everyone',
        userId: speaker.id,
        username: speaker.username,
        text,
      });
  const report =
    (reporter: Character, index: number): Moment['happen'] =>
    () =>
      services.reports.create(reporter.id, {
        userId: offender.id,
        category: offence.category,
        text: cycle(offence.complaints, index),
        room,
      });
  const objects = offence !== FAIR_PLAY && offence !== RUDE_NAME;
  const steps = [
    say(cycle(reporters, 0), 'Good evening'),
    ...offence.lines.map((line) => say(offender, line)),
    ...(objects ? [say(cycle(reporters, 1), cycle(OBJECTIONS, serial))] : []),
    ...reporters.map(report),
  ];

  async function decide(input: Omit<DecideCaseInput, 'caseId'>): Promise<void> {
    const actor = cast.actor(cycle([cast.moderator, cast.nightModerator], serial));
    const { caseQueue, notices } = services;
    const open = await caseQueue.list(actor, { status: 'open', userId: offender.id, limit: 1 });
    await decideCase.run(services, actor, { ...input, caseId: cycle(open.items, 0).id });
    for (const { id } of (await notices.standingOf(offender.id)).notices)
      await notices.acknowledge(offender.id, id);
  }

  const playGame = (): Moment[] =>
    pastGame(services, [offender, ...reporters], daysAgo + 240 * SECONDS, {
      onBegun: (gameId) => {
        room = gameRoom(gameId);
      },
    });
  return [
    ...(isNew ? [signUp(services, offender)] : []),
    ...(inGame ? playGame() : []),
    ...steps.map((happen, index) => ({ daysAgo: daysAgo - index * 9 * SECONDS, happen })),
    ...(verdict ? [{ daysAgo: daysAgo - 0.1, happen: () => decide(verdict) }] : []),
  ];
}

/** A player who is banned for good comes back twice. Gatehouse opens these cases itself. */
function evasion(services: Services, cast: Cast): Moment[] {
  const { db, footprints } = services;
  const banned = cycle(cast.players, 8);
  const deviceId = 'c41d7e02-tablet';
  const atHome = { ...cast.character('fresh_start', 0.8), address: banned.address, deviceId };
  const elsewhere = { ...cast.character('brand.new', 0.45), deviceId };
  return [
    { daysAgo: 7, happen: () => db.write((tx) => footprints.note(tx, banned.id, null, deviceId)) },
    signUp(services, atHome),
    signUp(services, elsewhere),
  ];
}

const NOTES = [
  { daysAgo: 11, player: 33, note: 'Apologised by mail. Loses their temper after a lost round' },
  { daysAgo: 5.5, player: 8, note: 'Said that they would be back under another name' },
  { daysAgo: 4, player: 44, note: 'Often reported for winning. The replays show fair play' },
];

export const pastCases: Chapter = {
  past: (services, cast) => [
    {
      daysAgo: 22,
      happen: () =>
        services.rooms.create(cycle(cast.regulars, 0).id, {
          name: ROOM_NAME,
          visibility: 'public',
        }),
    },
    ...STORIES.flatMap((story, serial) => tell(services, cast, story, serial)),
    ...evasion(services, cast),
    ...NOTES.map(({ daysAgo, player, note }) => ({
      daysAgo,
      happen: () =>
        addNote.run(services, cast.actor(cast.moderator), {
          userId: cycle(cast.players, player).id,
          note,
        }),
    })),
  ],
};
