import { type ReactNode, useState } from 'react';
import { QueryView } from '../../ui/QueryView.tsx';
import { Replay } from '../games/Replay.tsx';
import { useFrame } from '../games/use-frame.ts';

/** The game as far as move `seq`, however it went on. */
export function EvidenceReplay({ gameId, seq }: { gameId: string; seq: number }): ReactNode {
  const [position, setPosition] = useState(seq);
  const inspection = useFrame(gameId, position);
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
