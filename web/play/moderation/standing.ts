import { useQuery } from '@tanstack/react-query';
import type { PlayerStanding } from '../../../shared/schemas/sanctions.ts';
import { api, queryClient } from '../api.ts';

const queryKey = ['standing'];

/** The player's mute, and the notices that they have yet to acknowledge. */
export function useStanding(): PlayerStanding {
  const { data } = useQuery({
    queryKey,
    queryFn: () => api.notices.mine.query(),
  });
  return data ?? { notices: [], mute: null };
}

export async function refreshStanding(): Promise<void> {
  // A first read that is still under way would otherwise be taken for the fresh one.
  await queryClient.cancelQueries({ queryKey });
  await queryClient.invalidateQueries({ queryKey });
}
