import { createLink } from '@tanstack/react-router';
import type { ComponentProps, ReactNode } from 'react';
import type { ActorView, UserRef } from '../../shared/schemas/common.ts';
import { labelOf } from './format.ts';
import { Muted } from './text.tsx';
import classes from './ui.module.css';

/** A link within the console, in running text or a table. */
export const TextLink = createLink(
  (props: ComponentProps<'a'>): ReactNode => <a {...props} className={classes.link} />,
);

export function PlayerLink({ id, username }: UserRef): ReactNode {
  return (
    <TextLink to="/players/$userId" params={{ userId: id }}>
      {username}
    </TextLink>
  );
}

export function ActorLink({ actor: { type, id, name } }: { actor: ActorView }): ReactNode {
  if (type === 'user' && id) return <PlayerLink id={id} username={name ?? 'Erased account'} />;
  return <Muted>{type === 'cli' ? 'Command line' : (name ?? labelOf(type))}</Muted>;
}
