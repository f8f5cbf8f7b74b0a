import { useQuery } from '@tanstack/react-query';
import { trpc } from '../../client/api.ts';

/** Of those that the viewer may see; `undefined` until it is known. */
export function useOpenCaseCount(): number | undefined {
  return useQuery(trpc.cases.list.queryOptions({ status: 'open', limit: 1 })).data?.total;
}
