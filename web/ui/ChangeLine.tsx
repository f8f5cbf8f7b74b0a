import type { ReactNode } from 'react';
import type { Change } from './changes.ts';

export function ChangeLine({ label, before, after }: Change): ReactNode {
  return (
    <>
      {label}
      {after === undefined && ' (before)'}: <bdi>{before}</bdi>
      {before !== undefined && after !== undefined && ' → '}
      <bdi>{after}</bdi>
    </>
  );
}
