import { skipToken, useQuery } from '@tanstack/react-query';
import type { Permission } from '../../../shared/permissions.ts';
import { holds } from '../../../shared/permissions.ts';
import { SECOND } from '../../../shared/time.ts';
import { trpc } from '../../client/api.ts';
import { useViewer } from '../../client/session.ts';

/** A game becomes stuck because nothing happens, so no event announces it. */
export const STUCK_CHECK = { refetchInterval: 30 * SECOND };

export type Backlog = Record<'cases' | 'appeals' | 'games', number | undefined>;

/** How much waits for staff, of what the viewer may see. Each is `undefined` until it is known. */
export function useBacklog(): Backlog {
  const viewer = useViewer();
  const open = (permission: Permission) =>
    holds(viewer, permission) ? ({ status: 'open', limit: 1 } as const) : skipToken;
  return {
    cases: useQuery(trpc.cases.list.queryOptions(open('cases.work'))).data?.total,
    appeals: useQuery(trpc.appeals.list.queryOptions(open('users.ban'))).data?.total,
    games: useQuery(trpc.games.list.queryOptions({ stuck: true, limit: 1 }, STUCK_CHECK)).data
      ?.total,
  };
}
