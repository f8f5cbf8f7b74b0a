import {
  IconClubsFilled,
  IconDiamondsFilled,
  IconHeartFilled,
  IconSpadeFilled,
} from '@tabler/icons-react';
import type { ReactNode } from 'react';
import type { Card } from '../../shared/golf.ts';
import classes from './PlayingCard.module.css';

const SUIT_ICONS = {
  spades: IconSpadeFilled,
  hearts: IconHeartFilled,
  diamonds: IconDiamondsFilled,
  clubs: IconClubsFilled,
};

interface PlayingCardProps {
  /** `null` is face down, and `undefined` an empty space. */
  card: Card | null | undefined;
  label: string;
  /** Makes it a button. One with no `play` stays in the tab order, so that focus outlasts a move. */
  control?: { shortcut: string; play: (() => void) | undefined };
  paired?: boolean;
  justPlayed?: boolean;
}

function Face({ card }: Pick<PlayingCardProps, 'card'>): ReactNode {
  if (card === undefined) return <span className={classes.space} />;
  if (card === null) return <span className={classes.back} />;
  const SuitIcon = SUIT_ICONS[card.suit];
  return (
    <span key={card.rank + card.suit} className={classes.face} data-suit={card.suit}>
      {card.rank}
      <SuitIcon aria-hidden />
    </span>
  );
}

export function PlayingCard({
  card,
  label,
  control,
  paired,
  justPlayed,
}: PlayingCardProps): ReactNode {
  const look = {
    className: classes.card,
    'data-paired': paired || undefined,
    'data-just-played': justPlayed || undefined,
  };
  if (!control) {
    return (
      <span role="img" aria-label={label} {...look}>
        <Face card={card} />
      </span>
    );
  }
  return (
    <button
      type="button"
      aria-label={label}
      aria-disabled={!control.play}
      aria-keyshortcuts={control.shortcut}
      data-shortcut={control.shortcut}
      onClick={control.play}
      {...look}
    >
      <Face card={card} />
    </button>
  );
}
