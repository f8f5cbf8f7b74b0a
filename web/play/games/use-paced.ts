import { useEffect, useState } from 'react';
import type { GameView } from '../../../shared/schemas/games.ts';
import { gateway } from '../gateway.ts';

const LONGEST_PAUSE_MS = 600;
/** Shared among the bots, since the next player's clock is already running. */
const PAUSE_FOR_ALL_MS = 1200;

function awaitsBot({ turn, seats }: GameView): boolean {
  return turn !== null && seats[turn]?.userId === null;
}

/** Bots move at once, so each of their moves is held on the screen long enough to follow. */
export function usePaced(game: GameView): GameView {
  const [backlog, setBacklog] = useState<GameView[]>([]);

  useEffect(() => {
    let last: GameView | undefined;
    return gateway().on('event', ({ event, data }) => {
      const heard = data as GameView;
      if (event !== 'game:updated' || heard.id !== game.id) return;
      if (last && heard.revision <= last.revision) return;
      // Once a person has moved, what bots did before is old news.
      const continues = last !== undefined && awaitsBot(last);
      last = heard;
      setBacklog((before) => [...(continues ? before : []), ...(awaitsBot(heard) ? [heard] : [])]);
    });
  }, [game.id]);

  const [shown] = backlog;
  useEffect(() => {
    if (!shown) return;
    const bots = shown.seats.filter(({ userId }) => userId === null).length;
    const pause = Math.min(LONGEST_PAUSE_MS, PAUSE_FOR_ALL_MS / bots);
    const timer = setTimeout(() => setBacklog((before) => before.slice(1)), pause);
    return () => clearTimeout(timer);
  }, [shown]);

  return shown && game.status !== 'abandoned' ? shown : game;
}
