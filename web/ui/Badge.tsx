import type { PropsWithChildren, ReactNode } from 'react';
import classes from './ui.module.css';

export type Tone = 'neutral' | 'good' | 'info' | 'warning' | 'severe' | 'danger';

export function Badge({
  tone = 'neutral',
  children,
}: PropsWithChildren<{ tone?: Tone }>): ReactNode {
  return (
    <span className={classes.badge} data-tone={tone}>
      {children}
    </span>
  );
}
