import type { GameView } from '../../../shared/schemas/games.ts';

/** What every game's table is given, once the game has started. */
export interface TableProps {
  game: GameView;
  onMove(move: unknown): void;
}
