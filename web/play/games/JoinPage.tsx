import { useQuery } from '@tanstack/react-query';
import { type ReactNode, useEffect } from 'react';
import { Page } from '../../ui/Page.tsx';
import { QueryView } from '../../ui/QueryView.tsx';
import { api } from '../api.ts';
import { redirect } from '../navigation.tsx';
import { gamePath } from './queries.ts';

/** A link only shows the game: taking a seat is the visitor's own click. */
export function JoinPage({ code }: { code: string }): ReactNode {
  const found = useQuery({
    queryKey: ['code', code],
    queryFn: () => api.games.find.query({ code }),
  });
  const gameId = found.data?.id;
  useEffect(() => {
    if (gameId) redirect(gamePath(gameId));
  }, [gameId]);

  return (
    <Page title="Join a game" narrow>
      <QueryView query={found}>{() => null}</QueryView>
    </Page>
  );
}
