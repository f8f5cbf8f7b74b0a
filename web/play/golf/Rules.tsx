import type { ReactNode } from 'react';
import classes from '../play.module.css';

export function Rules({ open }: { open: boolean }): ReactNode {
  return (
    <details className={classes.rules} open={open}>
      <summary>How to play</summary>
      <ul>
        <li>The lowest total wins. Start each round by turning up two of your six cards.</li>
        <li>
          Draw from the deck, then swap the card in or discard it. Or take the top discard, which
          you must swap in.
        </li>
        <li>When someone has all six up, the others get one more turn.</li>
        <li>Two −2, king 0, ace 1, jack and queen 10, the rest their number.</li>
        <li>Two of a rank in one column score 0.</li>
        <li>Keys: D draws, T takes, X discards, 1 to 6 pick your cards.</li>
      </ul>
    </details>
  );
}
