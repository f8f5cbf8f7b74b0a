import type { GameRef, GameView } from '../../../shared/schemas/games.ts';
import type { Player } from '../crowd.ts';
import { call } from '../http-client.ts';

export interface Table {
  gameId: string;
  seats: Player[];
}

export async function startGame(url: string, host: Player, guest: Player): Promise<Table> {
  const input = { game: 'golf', options: { rounds: 18 } };
  const { id: gameId, code } = await call<GameRef>(url, host, 'games.create', input);
  await call(url, guest, 'games.join', { code });
  await call(url, host, 'games.start', { gameId });
  return { gameId, seats: [host, guest] };
}

/** Makes a move for whoever has one, and gives it with its place in the game. `null` once it is over. */
export async function makeMove(
  url: string,
  { gameId, seats }: Table,
): Promise<{ position: number; move: unknown } | null> {
  for (const player of seats) {
    const { seq, legalMoves } = await call<GameView>(url, player, 'games.view', { gameId });
    const move = legalMoves[seq % legalMoves.length];
    if (move === undefined) continue;
    const made = await call<{ seq: number }>(url, player, 'games.move', { gameId, seq, move });
    return { position: made.seq, move };
  }
  return null;
}
