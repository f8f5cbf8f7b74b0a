import { useQuery } from '@tanstack/react-query';
import { SECOND } from '../../../shared/time.ts';
import { trpc } from '../../client/api.ts';

/** A game becomes stuck because nothing happens, so no event announces it. */
export const STUCK_CHECK = { refetchInterval: 30 * SECOND };

export type Backlog = Record<'cases' | 'appeals' | 'games', number | undefined>;

/** How much waits for staff, of what the viewer may see. Each is `undefined` until it is known. */
export function useBacklog(): Backlog {
  return {
    cases: useQuery(trpc.cases.list.queryOptions({ status: 'open', limit: 1 })).data?.total,
    appeals: useQuery(trpc.appeals.list.queryOptions({ status: 'open', limit: 1 })).data?.total,
    games: useQuery(trpc.games.list.queryOptions({ stuck: true, limit: 1 }, STUCK_CHECK)).data
      ?.total,
  };
}
