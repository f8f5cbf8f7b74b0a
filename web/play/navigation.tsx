import { Anchor } from '@mantine/core';
import type { MouseEvent, PropsWithChildren, ReactNode } from 'react';
import { createStore } from '../ui/store.ts';

function here(): { path: string; fragment: string } {
  const { pathname, hash } = window.location;
  return { path: pathname.replace(/\/+$/, ''), fragment: hash.slice(1) };
}

export const place = createStore(here());
window.addEventListener('popstate', () => place.set(here()));

/** Leaves no entry behind, so that a used link's secret goes from the tab's history. */
export function redirect(path: string): void {
  window.history.replaceState(null, '', path);
  place.set(here());
}

export function navigate(path: string): void {
  window.history.pushState({ from: here().path }, '', path);
  window.scrollTo(0, 0);
  place.set(here());
}

/** The page whose link led to this one. */
export function cameFrom(): string | undefined {
  return window.history.state?.from;
}

export function followLink(event: MouseEvent<HTMLAnchorElement>): void {
  if (event.metaKey || event.ctrlKey || event.shiftKey) return;
  event.preventDefault();
  navigate(event.currentTarget.href);
}

export function PlayLink({ to, children }: PropsWithChildren<{ to: string }>): ReactNode {
  return (
    <Anchor href={to} underline="always" onClick={followLink}>
      {children}
    </Anchor>
  );
}
