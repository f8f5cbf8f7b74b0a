import { Button, Stack, Text } from '@mantine/core';
import { useMutation } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import type { GameView } from '../../../shared/schemas/games.ts';
import { CopyField } from '../../ui/copy.tsx';
import { countOf } from '../../ui/format.ts';
import { notifyFailure } from '../../ui/notify.ts';
import { Panel } from '../../ui/Page.tsx';
import { api, impersonating } from '../api.ts';
import { useMe } from '../me.ts';
import classes from '../play.module.css';
import { useKind } from './queries.ts';
import { Seats } from './Seats.tsx';
import { refreshGame } from './use-game.ts';

function termsOf({ rounds, turnSeconds }: GameView['options']): string {
  const time =
    typeof turnSeconds === 'number' ? `${countOf(turnSeconds, 'second')} a move` : 'No time limit';
  return typeof rounds === 'number' ? `${countOf(rounds, 'round')} · ${time}` : time;
}

function NextStep({ game }: { game: GameView }): ReactNode {
  const { id: gameId, code, seats } = game;
  const isHost = useMe().id === game.hostId;
  const players = useKind(game.game)?.players;
  const step = useMutation({
    mutationFn: (): Promise<unknown> =>
      game.seat === null ? api.games.join.mutate({ code }) : api.games.start.mutate({ gameId }),
    networkMode: 'always',
    onError: notifyFailure,
    onSettled: () => refreshGame(gameId),
  });
  const button = (label: string, disabled: boolean): ReactNode => (
    <Button
      size="md"
      disabled={disabled || impersonating}
      loading={step.isPending}
      onClick={() => step.mutate()}
    >
      {label}
    </Button>
  );
  const note = (text: string): ReactNode => (
    <Text c="dimmed" ta="center" role="status">
      {text}
    </Text>
  );

  if (game.seat === null) {
    const full = players !== undefined && seats.length >= players.max;
    return full
      ? note('Every seat is taken. You can stay and watch.')
      : button('Take a seat', false);
  }
  if (!isHost) return note('Waiting for the host to start the game.');
  const missing = (players?.min ?? 0) - seats.length;
  return (
    <>
      {button('Start game', missing > 0)}
      {missing > 0 && note(`Waiting for ${countOf(missing, 'more player')}.`)}
    </>
  );
}

export function Lobby({ game }: { game: GameView }): ReactNode {
  return (
    <Stack>
      <Panel>
        <Stack>
          <Stack gap={2} align="center" py="sm">
            <Text c="dimmed">Friends join with this code</Text>
            <div className={classes.code}>{game.code}</div>
            <Text c="dimmed">{termsOf(game.options)}</Text>
          </Stack>
          <CopyField
            label="Invite link"
            value={`${window.location.origin}/play/join/${game.code}`}
          />
        </Stack>
      </Panel>
      <Seats game={game} />
      <NextStep game={game} />
    </Stack>
  );
}
