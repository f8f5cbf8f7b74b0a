import { Group } from '@mantine/core';
import { Fragment, type ReactNode } from 'react';
import type { GameSeat, GameSummary } from '../../../shared/schemas/games.ts';
import type { GameStatus } from '../../../shared/vocabulary.ts';
import { Badge, type Tone } from '../../ui/Badge.tsx';
import { labelOf } from '../../ui/format.ts';
import { PlayerLink } from '../../ui/links.tsx';
import { Muted } from '../../ui/text.tsx';

const TONES: Record<GameStatus, Tone> = {
  waiting: 'info',
  running: 'good',
  completed: 'neutral',
  abandoned: 'neutral',
};

export function isLive({ status }: GameSummary): boolean {
  return status === 'waiting' || status === 'running';
}

export function GameBadges({ game }: { game: GameSummary }): ReactNode {
  return (
    <Group gap={4}>
      <Badge tone={TONES[game.status]}>{labelOf(game.status)}</Badge>
      {game.setAside && <Badge tone="danger">Set aside</Badge>}
      {game.stuck && !game.setAside && <Badge tone="warning">Stuck</Badge>}
    </Group>
  );
}

export function SeatLink({ seat: { userId, username } }: { seat: GameSeat }): ReactNode {
  return userId ? <PlayerLink id={userId} username={username} /> : <Muted>{username}</Muted>;
}

export function SeatLinks({ seats }: { seats: GameSeat[] }): ReactNode {
  return seats.map((seat, index) => (
    <Fragment key={seat.seat}>
      {index > 0 && ', '}
      <SeatLink seat={seat} />
    </Fragment>
  ));
}

export function seatName(seats: GameSeat[], seat: number): string {
  return seats.find((other) => other.seat === seat)?.username ?? `Seat ${seat + 1}`;
}
