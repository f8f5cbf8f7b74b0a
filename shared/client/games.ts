import type { Game } from '../game.ts';
import type { OutputOf } from './procedures.ts';

/** What `games.view` returns. `GameView<typeof rules>` takes the view and the moves from a game's module. */
export interface GameView<Rules extends Pick<Game, 'view' | 'legalMoves'> = Game>
  extends Omit<OutputOf<'games.view'>, 'view' | 'legalMoves'> {
  /** `null` before the start. */
  view: ReturnType<Rules['view']> | null;
  legalMoves: ReturnType<Rules['legalMoves']>;
}

export interface GameEvents {
  'game:updated': GameView;
  'game:ended': GameView;
}
