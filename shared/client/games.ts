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
  /**
   * It follows every change, in the room `game:<id>`, with the receiver's own view. Views can
   * arrive out of order, so keep the highest `revision`.
   */
  'game:updated': GameView;
  /** It follows a game's last change. */
  'game:ended': GameView;
}
