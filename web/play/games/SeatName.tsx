import type { ReactNode } from 'react';
import type { GameView } from '../../../shared/schemas/games.ts';

export function SeatName({ game, seat }: { game: GameView; seat: number }): ReactNode {
  return <bdi>{seat === game.seat ? 'You' : game.seats[seat]?.username}</bdi>;
}
