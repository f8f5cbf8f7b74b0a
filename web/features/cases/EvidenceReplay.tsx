import { useThrottledValue } from '@mantine/hooks';
import { keepPreviousData, useQuery } from '@tanstack/react-query';
import { type ReactNode, useState } from 'react';
import { trpc } from '../../client/api.ts';
import { QueryView } from '../../ui/QueryView.tsx';
import { Replay } from '../games/Replay.tsx';

const SEEK_EVERY_MS = 120;

/** The game as far as move `seq`, however it went on. */
export function EvidenceReplay({ gameId, seq }: { gameId: string; seq: number }): ReactNode {
  const [position, setPosition] = useState(seq);
  const at = useThrottledValue(position, SEEK_EVERY_MS);
  const inspection = useQuery({
    ...trpc.games.inspect.queryOptions({ gameId, at }),
    placeholderData: keepPreviousData,
  });
  return (
    <QueryView query={inspection}>
      {(frame) => (
        <Replay
          game={frame.game}
          seats={frame.seats}
          moves={frame.moves.slice(0, seq)}
          position={position}
          frame={frame}
          onSeek={setPosition}
        />
      )}
    </QueryView>
  );
}
