import { useForceUpdate, useInterval } from '@mantine/hooks';
import { IconClock } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import type { GameView } from '../../../shared/schemas/games.ts';
import { SECOND } from '../../../shared/time.ts';
import { serverNow } from '../../ui/clock.ts';
import classes from '../play.module.css';

const URGENT_SECONDS = 10;

function Countdown({ endsAt, allowed }: { endsAt: string; allowed: number }): ReactNode {
  useInterval(useForceUpdate(), SECOND / 2, { autoInvoke: true });
  const untilEnd = Math.ceil((Date.parse(endsAt) - serverNow()) / SECOND);
  const left = Math.max(0, Math.min(allowed, untilEnd));
  return (
    <span
      role="timer"
      aria-label="Time left for this move"
      className={classes.timer}
      data-urgent={left <= URGENT_SECONDS || undefined}
    >
      <IconClock size={15} aria-hidden />
      {Math.floor(left / 60)}:{String(left % 60).padStart(2, '0')}
    </span>
  );
}

export function TurnTimer({ game }: { game: GameView }): ReactNode {
  const { turn, turnEndsAt, seats, options } = game;
  const seat = turn === null ? undefined : seats[turn];
  const waitsForPerson = seat?.userId && !seat.forfeited;
  if (!waitsForPerson || !turnEndsAt || typeof options.turnSeconds !== 'number') return null;
  return <Countdown endsAt={turnEndsAt} allowed={options.turnSeconds} />;
}
