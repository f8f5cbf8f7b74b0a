import { Group, Text } from '@mantine/core';
import type { PropsWithChildren, ReactNode } from 'react';
import classes from './entries.module.css';
import { Muted } from './text.tsx';
import ui from './ui.module.css';

/** A list for places that may be too narrow for a table. */
export function Entries({ label, children }: PropsWithChildren<{ label: string }>): ReactNode {
  return (
    <ol className={`${ui.panel} ${classes.entries}`} aria-label={label}>
      {children}
    </ol>
  );
}

interface EntryProps extends PropsWithChildren {
  head: ReactNode;
  /** Small, at the far end of the head. */
  aside: ReactNode;
  alarming?: boolean;
}

export function Entry({ head, aside, alarming, children }: EntryProps): ReactNode {
  return (
    <li className={classes.entry} data-tone={alarming ? 'danger' : undefined}>
      <Group gap="2px 8px">
        {head}
        <Text span size="xs" c="dimmed" ml="auto">
          {aside}
        </Text>
      </Group>
      {children}
    </li>
  );
}

/** Something that a person wrote, with its line breaks. */
export function Quote({ label, text }: { label?: string; text: string | null }): ReactNode {
  if (!text) return null;
  return (
    <div className={classes.quote}>
      {label && <Muted>{label}: </Muted>}
      <bdi>{text}</bdi>
    </div>
  );
}
