import { Button, Stack } from '@mantine/core';
import type { ReactNode } from 'react';
import type { GameView } from '../../../shared/schemas/games.ts';
import { Badge } from '../../ui/Badge.tsx';
import { openDialog } from '../../ui/Dialog.tsx';
import { Notice } from '../../ui/Notice.tsx';
import { Page } from '../../ui/Page.tsx';
import { QueryView } from '../../ui/QueryView.tsx';
import { api, impersonating } from '../api.ts';
import { ConfirmDialog } from '../ConfirmDialog.tsx';
import { Chat } from '../chat/Chat.tsx';
import { useConnection } from '../gateway.ts';
import { GolfTable } from '../golf/GolfTable.tsx';
import { Rules } from '../golf/Rules.tsx';
import { Scoreboard } from '../golf/Scoreboard.tsx';
import { navigate } from '../navigation.tsx';
import classes from '../play.module.css';
import { Lobby } from './Lobby.tsx';
import { Outcome } from './Outcome.tsx';
import { PlainTable } from './PlainTable.tsx';
import { useKind } from './queries.ts';
import { Seats } from './Seats.tsx';
import { useGame, useMove } from './use-game.ts';
import { usePaced } from './use-paced.ts';

function askToLeave({ id, status }: GameView): void {
  openDialog(
    <ConfirmDialog
      title="Leave this game?"
      description={
        status === 'waiting'
          ? 'Your seat will be free for someone else.'
          : 'The others play on without you. You cannot come back, and you earn no result.'
      }
      confirmLabel="Leave game"
      onConfirm={() => api.games.leave.mutate({ gameId: id }).then(() => navigate('/play'))}
    />,
  );
}

function Game({ latest }: { latest: GameView }): ReactNode {
  const game = usePaced(latest);
  const title = useKind(game.game)?.title ?? game.game;
  const onMove = useMove(game);
  const frozen = useConnection().status === 'closed' || impersonating;
  const seated = game.seat !== null && !game.seats[game.seat]?.forfeited;
  const waiting = game.status === 'waiting';
  const started = game.view != null;
  const isGolf = game.game === 'golf';
  const Table = isGolf ? GolfTable : PlainTable;

  const leave = seated && (waiting || game.status === 'running') && (
    <Button size="xs" variant="default" disabled={impersonating} onClick={() => askToLeave(game)}>
      Leave
    </Button>
  );
  const badges = (
    <>
      <Badge>{game.code}</Badge>
      {!seated && <Badge tone="info">Watching</Badge>}
    </>
  );
  return (
    <Page title={title} badges={badges} actions={leave}>
      <div className={classes.columns}>
        <Stack>
          <Outcome game={game} />
          {game.problem && <Notice tone="warning">{game.problem}</Notice>}
          {waiting && <Lobby game={game} />}
          {started && <Table game={frozen ? { ...game, legalMoves: [] } : game} onMove={onMove} />}
        </Stack>
        <Stack gap="lg">
          {started && isGolf ? <Scoreboard game={game} /> : !waiting && <Seats game={game} />}
          <Chat gameId={game.id} canWrite={seated} />
          {isGolf && <Rules open={waiting} />}
        </Stack>
      </div>
    </Page>
  );
}

export function GamePage({ gameId }: { gameId: string }): ReactNode {
  const query = useGame(gameId);
  if (query.data) return <Game latest={query.data} />;
  return (
    <Page title="Game" narrow>
      <QueryView query={query}>{() => null}</QueryView>
    </Page>
  );
}
