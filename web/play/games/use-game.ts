import { type UseQueryResult, useQuery } from '@tanstack/react-query';
import { useEffect, useRef } from 'react';
import { gameRoom } from '../../../shared/protocol.ts';
import type { GameView } from '../../../shared/schemas/games.ts';
import { failureOf } from '../../ui/failure.ts';
import { notifyFailure } from '../../ui/notify.ts';
import { api, queryClient } from '../api.ts';
import { chatKey } from '../chat/use-messages.ts';
import { gateway, useConnection } from '../gateway.ts';
import { fetchGame, gameKey } from './queries.ts';

export function refreshGame(gameId: string): Promise<void> {
  return queryClient.invalidateQueries({ queryKey: gameKey(gameId) });
}

/** The game as this player may see it, kept current for spectators too. */
export function useGame(gameId: string): UseQueryResult<GameView> {
  const query = useQuery({ queryKey: gameKey(gameId), queryFn: () => fetchGame(gameId) });
  const canSubscribe = useConnection().status === 'open' && query.data !== undefined;

  useEffect(() => {
    if (!canSubscribe) return;
    const socket = gateway();
    const room = gameRoom(gameId);
    const report = (error: unknown): void => {
      // A lost connection has a notice of its own.
      if (socket.state.status === 'open') notifyFailure(error);
    };
    socket
      .subscribe(room)
      .then(() =>
        Promise.all([
          refreshGame(gameId),
          queryClient.invalidateQueries({ queryKey: chatKey(room) }),
        ]),
      )
      .catch(report);
    return () => void socket.unsubscribe(room).catch(report);
  }, [gameId, canSubscribe]);

  return query;
}

/** Sends at most one move for each `seq`, so a double click is one move. */
export function useMove({ id: gameId, seq }: GameView): (move: unknown) => Promise<void> {
  const answered = useRef<number | null>(null);
  return async (move) => {
    if (answered.current === seq) return;
    answered.current = seq;
    try {
      if (gateway().state.status === 'open') {
        await gateway().call('games.move', { gameId, seq, move });
        return;
      }
      await api.games.move.mutate({ gameId, seq, move });
    } catch (error) {
      answered.current = null;
      if (failureOf(error).code !== 'STALE_MOVE') notifyFailure(error);
    }
    await refreshGame(gameId);
  };
}
