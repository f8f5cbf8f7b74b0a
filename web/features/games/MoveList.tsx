import { type ReactNode, useEffect, useRef } from 'react';
import type { GameSeat } from '../../../shared/schemas/games.ts';
import { exactTime } from '../../ui/format.ts';
import { Muted } from '../../ui/text.tsx';
import { seatName } from './game-parts.tsx';
import type { GameMove } from './inspection.ts';
import classes from './Replay.module.css';
import { plainText } from './wording.ts';

interface MoveListProps {
  seats: GameSeat[];
  moves: GameMove[];
  position: number;
  onSeek(position: number): void;
}

export function MoveList({ seats, moves, position, onSeek }: MoveListProps): ReactNode {
  const list = useRef<HTMLOListElement>(null);
  // Not `scrollIntoView`, which would drag the whole page along with each live move.
  useEffect(() => {
    const item = list.current?.children[Math.max(0, position - 1)];
    if (list.current && item instanceof HTMLElement)
      list.current.scrollTop = item.offsetTop - list.current.clientHeight / 2;
  }, [position]);

  return (
    <div className={classes.moves}>
      <ol ref={list} aria-label="Moves">
        {moves.map(({ seq, seat, move, by, createdAt }) => (
          <li key={seq}>
            <button
              type="button"
              title={exactTime(createdAt)}
              aria-current={seq === position && 'step'}
              tabIndex={seq === Math.max(1, position) ? 0 : -1}
              onClick={() => onSeek(seq)}
            >
              <Muted>{seq}</Muted>
              <span>
                <bdi>{seatName(seats, seat)}</bdi>: {plainText(move)}
                {by === 'timeout' && <Muted> (timeout)</Muted>}
              </span>
            </button>
          </li>
        ))}
        {moves.length === 0 && <li className={classes.noMoves}>No moves yet</li>}
      </ol>
    </div>
  );
}
