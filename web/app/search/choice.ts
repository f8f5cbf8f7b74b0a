import type { ReactNode } from 'react';
import type { Action } from '../../ui/actions.tsx';

/** A row of the search box. */
export interface Choice extends Action {
  key: string;
  /** The heading that it stands under. */
  group: string;
  detail?: ReactNode;
  /** What can be done to the thing that the row opens. */
  actions?: Action[];
}

export interface Found {
  /** The best match first. */
  choices: Choice[];
  /** Why a kind of thing was not looked for. */
  note?: string;
}

/** The offered actions as rows, the everyday ones first. */
export function choicesOf(actions: Action[], group: string): Choice[] {
  return actions
    .filter(({ hidden }) => !hidden)
    .sort((a, b) => Number(a.rare ?? false) - Number(b.rare ?? false))
    .map((action) => ({ ...action, group, key: `${group} ${action.label}` }));
}

export function actionsOn({ label, actions = [] }: Choice): Choice[] {
  return choicesOf(actions, `Actions on ${label}`);
}

/** Keeps the rows in whose label a word begins with `text`. */
export function matching(choices: Choice[], text: string): Choice[] {
  const start = ` ${text.trim().toLowerCase()}`;
  return choices.filter(({ label }) => ` ${label.toLowerCase()}`.includes(start));
}
