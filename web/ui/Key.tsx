import type { PropsWithChildren, ReactNode } from 'react';
import classes from './ui.module.css';

export function Key({ children }: PropsWithChildren): ReactNode {
  return <kbd className={classes.key}>{children}</kbd>;
}

/** A reminder for the eye, where there is a keyboard. The control carries `aria-keyshortcuts`. */
export function KeyHint({ children }: PropsWithChildren): ReactNode {
  return (
    <kbd className={`${classes.key} ${classes.keyHint}`} aria-hidden>
      {children}
    </kbd>
  );
}
