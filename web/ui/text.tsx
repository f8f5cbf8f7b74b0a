import type { PropsWithChildren, ReactNode } from 'react';
import classes from './ui.module.css';

export function Muted({ children }: PropsWithChildren): ReactNode {
  return <span className={classes.muted}>{children}</span>;
}

/** For ids, codes and addresses. */
export function Mono({ children }: PropsWithChildren): ReactNode {
  return <span className={classes.mono}>{children}</span>;
}
