import { Group, Stack, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { type Card, type GolfView, handScore } from '../../../shared/golf.ts';
import type { GameSeat } from '../../../shared/schemas/games.ts';
import { Badge } from '../../ui/Badge.tsx';
import { labelOf } from '../../ui/format.ts';
import { PlayingCard } from '../../ui/PlayingCard.tsx';
import classes from './GolfBoard.module.css';
import { SeatLinks } from './game-parts.tsx';

interface Place {
  card: Card;
  up: boolean;
}

/** What is drawn of Golf's full state. The top of a pile is its last card. */
interface FullState extends Pick<GolfView, 'phase' | 'round' | 'rounds' | 'turn' | 'scores'> {
  hands: Place[][];
  deck: Card[];
  discards: Card[];
  held: { from: 'deck' | 'discard'; card: Card } | null;
}

function Shown({ card, up }: Place): ReactNode {
  const label = `${card.rank} of ${card.suit}${up ? '' : ', face down'}`;
  return (
    <span className={classes.place} data-hidden={!up}>
      <PlayingCard card={card} label={label} />
    </span>
  );
}

function Pile({ name, card, up }: { name: string; card?: Card; up: boolean }): ReactNode {
  return (
    <Stack gap={4} w={84}>
      <Text size="xs" c="dimmed">
        {name}
      </Text>
      {card ? <Shown card={card} up={up} /> : <span className={classes.empty} />}
    </Stack>
  );
}

/** Every card of a game of Golf, with those that lie face down marked. */
export function GolfBoard({ state, seats }: { state: unknown; seats: GameSeat[] }): ReactNode {
  const { phase, round, rounds, turn, scores, hands, deck, discards, held } = state as FullState;
  return (
    <Stack className={classes.board}>
      <Text c="dimmed">
        Round {round} of {rounds} · {labelOf(phase)} · Cards in a blue frame lie face down.
      </Text>
      <Group gap={8}>
        <Pile name={`Deck (${deck.length})`} card={deck.at(-1)} up={false} />
        <Pile name={`Discards (${discards.length})`} card={discards.at(-1)} up />
        <Pile name="In hand" card={held?.card} up={held?.from === 'discard'} />
      </Group>
      <div className={classes.hands}>
        {hands.map((hand, seat) => (
          <figure key={seat}>
            <figcaption>
              <SeatLinks seats={seats.filter((seated) => seated.seat === seat)} />{' '}
              {seat === turn && phase !== 'over' && <Badge tone="info">To move</Badge>}
            </figcaption>
            <div className={classes.hand}>
              {hand.map((place, index) => (
                <Shown key={index} {...place} />
              ))}
            </div>
            <Text size="xs" c="dimmed">
              Hand {handScore(hand.map(({ card }) => card))} · Total{' '}
              {scores.reduce((total, finished) => total + (finished[seat] ?? 0), 0)}
            </Text>
          </figure>
        ))}
      </div>
    </Stack>
  );
}
