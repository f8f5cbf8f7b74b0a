import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'vitest';
import type { GameView } from '../../shared/schemas/games.ts';
import type { Account } from './server.ts';
import type { TestSocket } from './socket.ts';
import { temporaryFolder } from './storage.ts';

type Player = Pick<Account, 'api'>;

/** Seats count up in turn, until `until` moves are made; then the last to move wins. */
const COUNTING = `{
  name: 'count',
  version: 1,
  players: { min: 2, max: 3 },
  options: ({ until = 4 }) => ({ until }),
  setup: ({ players, options }) => ({ players, until: options.until, count: 0 }),
  turn: (state) => state.count % state.players,
  legalMoves: () => ['up'],
  move: (state) => ({ ...state, count: state.count + 1 }),
  view: (state, seat) => ({ count: state.count, seat }),
  timeoutMove: () => 'up',
  result: ({ count, until, players }) => (count < until ? null : { winner: (count - 1) % players }),
}`;

/** Writes the module of the game `count`, with some members replaced, and returns its variable. */
export function countingGame(members = ''): { GATEHOUSE_GAMES: string } {
  const path = join(temporaryFolder(), 'count.mjs');
  writeFileSync(path, `export default { ...${COUNTING}, ${members} };`);
  return { GATEHOUSE_GAMES: path };
}

export class TestGame {
  constructor(
    readonly gameId: string,
    readonly code: string,
  ) {}

  view(player: Player): Promise<GameView> {
    return player.api.games.view.query({ gameId: this.gameId }) as Promise<GameView>;
  }

  move(player: Player, seq: number, move: unknown = 'up'): Promise<{ seq: number }> {
    return player.api.games.move.mutate({ gameId: this.gameId, seq, move });
  }

  /** Waits for what the server does by itself. */
  reaches(player: Player, expected: object): Promise<void> {
    return expect.poll(() => this.view(player), { timeout: 10_000 }).toMatchObject(expected);
  }
}

export async function openLobby(
  [host, ...guests]: [Player, ...Player[]],
  options: Record<string, unknown> = {},
  game = 'count',
): Promise<TestGame> {
  const { id, code } = await host.api.games.create.mutate({ game, options });
  for (const guest of guests) await guest.api.games.join.mutate({ code });
  return new TestGame(id, code);
}

export async function startGame(...lobby: Parameters<typeof openLobby>): Promise<TestGame> {
  const game = await openLobby(...lobby);
  await lobby[0][0].api.games.start.mutate({ gameId: game.gameId });
  return game;
}

export function updatesOn(socket: TestSocket): GameView[] {
  return socket.frames.filter(({ event }) => event === 'game:updated').map(({ data }) => data);
}
