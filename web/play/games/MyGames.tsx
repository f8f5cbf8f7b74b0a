import { Button, Text } from '@mantine/core';
import { useInfiniteQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import type { GameSummary } from '../../../shared/schemas/games.ts';
import { Badge, type Tone } from '../../ui/Badge.tsx';
import { EmptyState, Section } from '../../ui/Page.tsx';
import { QueryView } from '../../ui/QueryView.tsx';
import { Time } from '../../ui/Time.tsx';
import { api } from '../api.ts';
import { useMe } from '../me.ts';
import { PlayLink } from '../navigation.tsx';
import classes from '../play.module.css';
import { gamePath, MY_GAMES_KEY, useKind } from './queries.ts';

const PAGE_SIZE = 10;

function standing({ status, seats, turn, result }: GameSummary, userId: string): [Tone, string] {
  const own = seats.find((seat) => seat.userId === userId);
  if (own?.forfeited) return ['neutral', 'Left'];
  if (status === 'waiting') return ['info', 'Not started'];
  if (status === 'running')
    return turn === own?.seat ? ['warning', 'Your turn'] : ['info', 'In play'];
  if (!result) return ['neutral', 'Ended early'];
  if (result.winnerForfeited) return ['neutral', 'No winner'];
  if (result.winner === null) return ['neutral', 'Tie'];
  return result.winner === own?.seat ? ['good', 'Won'] : ['neutral', 'Lost'];
}

function GameRow({ game }: { game: GameSummary }): ReactNode {
  const me = useMe();
  const title = useKind(game.game)?.title ?? game.game;
  const [tone, label] = standing(game, me.id);
  const others = game.seats.filter(({ userId }) => userId !== me.id);
  return (
    <li>
      <div className={classes.grow}>
        <PlayLink to={gamePath(game.id)}>
          {title} {game.code}
        </PlayLink>
        <Text c="dimmed" truncate>
          <Time value={game.createdAt} />
          {others.map(({ seat, username }, index) => (
            <span key={seat}>
              {index === 0 ? ' · with ' : ', '}
              <bdi>{username}</bdi>
            </span>
          ))}
        </Text>
      </div>
      <Badge tone={tone}>{label}</Badge>
    </li>
  );
}

export function MyGames(): ReactNode {
  const mine = useInfiniteQuery({
    queryKey: MY_GAMES_KEY,
    queryFn: ({ pageParam }) => api.games.mine.query({ cursor: pageParam, limit: PAGE_SIZE }),
    initialPageParam: undefined as string | undefined,
    getNextPageParam: (page) => page.nextCursor,
    select: ({ pages }) => pages.flatMap((page) => page.items),
  });
  return (
    <Section title="Your games">
      <QueryView query={mine}>
        {(games) =>
          games.length === 0 ? (
            <EmptyState title="No games yet" hint="Create one with a bot to learn the ropes." />
          ) : (
            <ul className={classes.list}>
              {games.map((game) => (
                <GameRow key={game.id} game={game} />
              ))}
            </ul>
          )
        }
      </QueryView>
      {mine.hasNextPage && (
        <Button variant="default" onClick={() => mine.fetchNextPage()}>
          Show older games
        </Button>
      )}
    </Section>
  );
}
