import { useThrottledValue } from '@mantine/hooks';
import { keepPreviousData, skipToken, type UseQueryResult, useQuery } from '@tanstack/react-query';
import { trpc } from '../../client/api.ts';
import type { GameInspection } from './inspection.ts';

/** Each step is replayed by the server, so a dragged slider asks no more often than this. */
const SEEK_EVERY_MS = 120;

/** The game as it stood after move `position`. */
export function useFrame(
  gameId: string,
  position: number | null,
): UseQueryResult<GameInspection, unknown> {
  const at = useThrottledValue(position, SEEK_EVERY_MS);
  return useQuery({
    ...trpc.games.inspect.queryOptions(at === null ? skipToken : { gameId, at }),
    placeholderData: keepPreviousData,
  });
}
