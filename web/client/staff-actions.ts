import { useQuery } from '@tanstack/react-query';
import type { ActionFacts } from '../../shared/actions.ts';
import { trpc } from './api.ts';

/** What the server declares of each staff action. It is empty until it has loaded. */
export function useStaffActions(): ActionFacts[] {
  return useQuery(trpc.audit.actions.queryOptions(undefined, { staleTime: Infinity })).data ?? [];
}
