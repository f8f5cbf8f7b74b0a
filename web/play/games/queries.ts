import { queryOptions, useQuery } from '@tanstack/react-query';
import type { RoomEvent } from '../../../shared/client/index.ts';
import type { GameKind, GameView } from '../../../shared/schemas/games.ts';
import { api, queryClient } from '../api.ts';

export const catalogQuery = queryOptions({
  queryKey: ['catalog'],
  queryFn: () => api.games.catalog.query(),
  staleTime: Number.POSITIVE_INFINITY,
});

export function useKind(name: string): GameKind | undefined {
  return useQuery(catalogQuery).data?.find((kind) => kind.name === name);
}

export const MY_GAMES_KEY = ['games', 'mine'];
export const gameKey = (gameId: string): string[] => ['games', 'view', gameId];
export const gamePath = (gameId: string): string => `/play/games/${gameId}`;

/** Answers and events can overtake each other. */
function newest(game: GameView): GameView {
  const known = queryClient.getQueryData<GameView>(gameKey(game.id));
  return known && known.revision > game.revision ? known : game;
}

export async function fetchGame(gameId: string): Promise<GameView> {
  return newest({ view: null, ...(await api.games.view.query({ gameId })) });
}

export function receiveGameEvent({ event, data }: RoomEvent): void {
  if (event !== 'game:updated' && event !== 'game:ended') return;
  const game = data as GameView;
  queryClient.setQueryData(gameKey(game.id), newest(game));
  void queryClient.invalidateQueries({ queryKey: MY_GAMES_KEY });
  if (event === 'game:ended') void queryClient.invalidateQueries({ queryKey: ['me'] });
}
