import { DAY, MINUTE } from '../../../shared/time.ts';
import type { Services } from '../../modules/index.ts';
import { type Character, cycle } from './cast.ts';
import type { Chapter, Moment } from './chapter.ts';
import { chooseMove } from './golfer.ts';

const COMPLETED_GAMES = 36;
const FIRST_GAME_DAYS_AGO = 24;
const A_MINUTE = MINUTE / DAY;

interface Course {
  /** After so many, the game is left where it stands. */
  moves?: number;
  onBegun?(gameId: string): void;
}

/** One round of Golf. */
export function pastGame(
  services: Services,
  people: Character[],
  daysAgo: number,
  { moves = Number.POSITIVE_INFINITY, onBegun }: Course = {},
): Moment[] {
  const { lobbies, gameUpdates } = services;
  let gameId = '';

  async function begin(): Promise<void> {
    const hostId = cycle(people, 0).id;
    const options = { rounds: 1, turnSeconds: null };
    const { id, code } = await lobbies.create(hostId, { game: 'golf', options });
    for (const guest of people.slice(1)) await lobbies.join(guest.id, code);
    gameId = (await lobbies.begin(hostId, id)).id;
    onBegun?.(gameId);
  }

  async function play(): Promise<void> {
    for (let seat = 0; ; ) {
      const { id } = cycle(people, seat);
      const seen = await gameUpdates.view(id, gameId);
      if (seen.turn === null || seen.seq >= moves) return;
      if (seen.turn !== seat) seat = seen.turn;
      else await services.moves.byPlayer(id, { gameId, seq: seen.seq, move: chooseMove(seen) });
    }
  }

  return [
    { daysAgo, happen: begin },
    { daysAgo: daysAgo - 3 * A_MINUTE, happen: play },
  ];
}

export const pastGames: Chapter = {
  past(services, { regulars }): Moment[] {
    const completed = Array.from({ length: COMPLETED_GAMES }, (_, index) => {
      // Everyone hosts in turn, and meets other guests each time.
      const lap = Math.floor(index / regulars.length);
      const steps = index % 3 === 0 ? [0, lap + 1, lap + 5] : [0, lap + 1];
      const people = steps.map((step) => cycle(regulars, index + step));
      const daysAgo = FIRST_GAME_DAYS_AGO * (1 - index / COMPLETED_GAMES) ** 2;
      return pastGame(services, people, daysAgo);
    });
    const stuck = pastGame(services, regulars.slice(2, 5), 45 * A_MINUTE, { moves: 14 });
    return [...completed.flat(), ...stuck];
  },
};
