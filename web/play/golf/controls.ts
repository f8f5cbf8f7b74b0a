import { useHotkeys } from '@mantine/hooks';
import { type GolfMove, HAND_SIZE } from '../../../shared/golf.ts';

/** `undefined` while the rules do not allow it. */
type Play = (() => void) | undefined;

export interface Controls {
  draw: Play;
  take: Play;
  discard: Play;
  /** For each place in the hand: turning it up, or swapping into it. */
  places: Play[];
}

/** The legal moves as things to press, each with its key. */
export function useControls(legalMoves: GolfMove[], onMove: (move: GolfMove) => void): Controls {
  const playOf = (matches: (move: GolfMove) => boolean): Play => {
    const move = legalMoves.find(matches);
    return move && (() => onMove(move));
  };
  const controls: Controls = {
    draw: playOf(({ type }) => type === 'draw'),
    take: playOf(({ type }) => type === 'take'),
    discard: playOf(({ type }) => type === 'discard'),
    places: Array.from({ length: HAND_SIZE }, (_, index) =>
      playOf((move) => 'index' in move && move.index === index),
    ),
  };

  const keys: [string, Play][] = [
    ['D', controls.draw],
    ['T', controls.take],
    ['X', controls.discard],
    ...controls.places.map((play, index): [string, Play] => [String(index + 1), play]),
  ];
  useHotkeys(
    keys.map(([key, play]) => [
      key,
      (event: KeyboardEvent): void => {
        if (!event.repeat && !document.querySelector('[role="dialog"]')) play?.();
      },
    ]),
  );
  return controls;
}
