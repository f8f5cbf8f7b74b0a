import { useQuery } from '@tanstack/react-query';
import type { PlayerStanding } from '../../../shared/schemas/sanctions.ts';
import { MINUTE, SECOND } from '../../../shared/time.ts';
import { api, queryClient } from '../api.ts';

const queryKey = ['standing'];

/** The server says when a mute is over, as this device's clock may be wrong. */
function nextLookIn(standing: PlayerStanding | undefined): number | false {
  const end = standing?.mute?.expiresAt;
  return end ? Math.min(MINUTE, Math.max(2 * SECOND, Date.parse(end) - Date.now())) : false;
}

/** The player's mute, and the notices that they have yet to acknowledge. */
export function useStanding(): PlayerStanding {
  const { data } = useQuery({
    queryKey,
    queryFn: () => api.notices.mine.query(),
    refetchInterval: ({ state }) => nextLookIn(state.data),
  });
  return data ?? { notices: [], mute: null };
}

export async function refreshStanding(): Promise<void> {
  // A first read that is still under way would otherwise be taken for the fresh one.
  await queryClient.cancelQueries({ queryKey });
  await queryClient.invalidateQueries({ queryKey });
}
