import { createLink } from '@tanstack/react-router';
import type { ComponentProps, PropsWithChildren, ReactNode } from 'react';
import type { Tone } from './Badge.tsx';
import classes from './Tile.module.css';

interface TileProps extends ComponentProps<'a'> {
  label: string;
  value: number;
  /** A second figure, or what the first one means. */
  note?: ReactNode;
  /** Colours the figure, for one that asks for attention. */
  tone?: Tone;
}

/** One figure, and a link to the list behind it. It takes `to` and `search` as any link does. */
export const Tile = createLink(
  ({ label, value, note, tone, ...link }: TileProps): ReactNode => (
    <a {...link} className={classes.tile}>
      <div className={classes.label}>{label}</div>
      <div className={classes.value} data-tone={tone}>
        {value.toLocaleString()}
      </div>
      <div className={classes.note}>{note}</div>
    </a>
  ),
);

export function Tiles({ children }: PropsWithChildren): ReactNode {
  return <div className={classes.tiles}>{children}</div>;
}
