import { ActionIcon, Group, Stack, Text } from '@mantine/core';
import { useHotkeys } from '@mantine/hooks';
import {
  IconChevronLeft,
  IconChevronLeftPipe,
  IconChevronRight,
  IconChevronRightPipe,
} from '@tabler/icons-react';
import type { ReactNode } from 'react';
import type { GameSeat } from '../../../shared/schemas/games.ts';
import { Badge } from '../../ui/Badge.tsx';
import { Notice } from '../../ui/Notice.tsx';
import { Panel } from '../../ui/Page.tsx';
import { GolfBoard } from './GolfBoard.tsx';
import type { GameInspection, GameMove } from './inspection.ts';
import { MoveList } from './MoveList.tsx';
import classes from './Replay.module.css';

export type ReplayFrame = Pick<GameInspection, 'at' | 'state' | 'problem'>;

interface ReplayProps {
  /** The name of the rules, such as `golf`. */
  game: string;
  seats: GameSeat[];
  moves: GameMove[];
  /** How many moves lie behind the step that the viewer chose. */
  position: number;
  /** What to draw. It may lag behind `position` while the next one loads. */
  frame: ReplayFrame;
  /** More moves may come. */
  live?: boolean;
  onSeek(position: number): void;
}

function Stepper({ moves, position, live, onSeek }: ReplayProps): ReactNode {
  const last = moves.length;
  const seek = (to: number): void => onSeek(Math.max(0, Math.min(last, to)));
  const step = (by: number) => (event: KeyboardEvent) => {
    if (event.target instanceof Element && event.target.closest('[role=dialog]')) return;
    seek(position + by);
  };
  useHotkeys([
    ['ArrowLeft', step(-1)],
    ['ArrowRight', step(1)],
  ]);
  const buttons = [
    { label: 'Back to the start', icon: IconChevronLeftPipe, to: 0 },
    { label: 'Previous move', icon: IconChevronLeft, to: position - 1, keys: 'ArrowLeft' },
    { label: 'Next move', icon: IconChevronRight, to: position + 1, keys: 'ArrowRight' },
    { label: 'Latest move', icon: IconChevronRightPipe, to: last },
  ];
  return (
    <Group gap="sm">
      <ActionIcon.Group>
        {buttons.map((button) => (
          <ActionIcon
            key={button.label}
            variant="default"
            size={30}
            title={button.label}
            aria-label={button.label}
            aria-keyshortcuts={button.keys}
            onClick={() => seek(button.to)}
          >
            <button.icon size={16} />
          </ActionIcon>
        ))}
      </ActionIcon.Group>
      <input
        type="range"
        className={classes.slider}
        aria-label="Move"
        max={last}
        value={position}
        onChange={(event) => seek(event.target.valueAsNumber)}
      />
      <Text className={classes.position}>
        Move {position} of {last}
      </Text>
      {live && (position === last ? <Badge tone="good">Live</Badge> : <Badge>Paused</Badge>)}
    </Group>
  );
}

function State({ game, seats, frame }: ReplayProps): ReactNode {
  if (frame.problem) return <Notice tone="warning">{frame.problem}</Notice>;
  const json = <pre className={classes.json}>{JSON.stringify(frame.state, null, 2)}</pre>;
  if (game !== 'golf') return json;
  return (
    <>
      <GolfBoard state={frame.state} seats={seats} />
      <details>
        <summary className={classes.summary}>Full state as JSON</summary>
        {json}
      </details>
    </>
  );
}

/** Steps through a game. It fetches nothing: whoever shows it answers `onSeek` with a new frame. */
export function Replay(props: ReplayProps): ReactNode {
  return (
    <div className={classes.replay}>
      <Panel>
        <Stack aria-busy={props.frame.at !== props.position}>
          <Stepper {...props} />
          <State {...props} />
        </Stack>
      </Panel>
      <MoveList {...props} />
    </div>
  );
}
