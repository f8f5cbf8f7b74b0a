import { Button, Checkbox, Group, Text } from '@mantine/core';
import { useMutation } from '@tanstack/react-query';
import { type PropsWithChildren, type ReactNode, useState } from 'react';
import { type Action, ActionButtons } from './actions.tsx';
import classes from './DataTable.module.css';
import type { DataTableProps } from './DataTable.tsx';
import { notifyFailure } from './notify.ts';
import { createStore, useStore } from './store.ts';

export interface Bulk<Row> {
  /** Tells a screen reader whose checkbox it is. */
  name(row: Row): string;
  /** Without it, every row is. */
  selectable?(row: Row): boolean;
  actions(selected: Row[]): Action[];
}

/** The whole list of which a table shows one page. */
export interface Matching<Row> {
  /** Another one ends the selection. */
  key: string;
  /** `null` if this page holds it all. */
  total: number | null;
  load(): Promise<Row[]>;
}

interface Selection<Row> {
  bulk: Bulk<Row>;
  matching?: Matching<Row>;
  /** On this page. */
  offered: Row[];
  /** On all pages. */
  selected: Row[];
  has(row: Row): boolean;
  set(rows: Row[], chosen: boolean): void;
}

type SelectionProps<Row> = PropsWithChildren<{ selection: Selection<Row> }>;

const spent = createStore(0);

/** Ends every selection, once an action has taken it. */
export function spendSelections(): void {
  spent.set(spent.get() + 1);
}

/** It lasts over pages and live updates, and ends with the filters that it was made under. */
export function useSelection<Row>({
  rows,
  rowKey,
  bulk,
  matching,
}: Pick<DataTableProps<Row>, 'rows' | 'rowKey' | 'bulk' | 'matching'>): Selection<Row> | null {
  const era = `${useStore(spent)} ${matching?.key}`;
  const [state, setState] = useState({ era, chosen: new Map<string, Row>() });
  if (state.era !== era) setState({ era, chosen: new Map() });
  if (!bulk) return null;
  const selectable = (row: Row): boolean => bulk.selectable?.(row) ?? true;
  const shown = new Map(rows.map((row) => [rowKey(row), row]));
  return {
    bulk,
    matching,
    offered: rows.filter(selectable),
    selected: [...state.chosen].map(([key, row]) => shown.get(key) ?? row).filter(selectable),
    has: (row) => state.chosen.has(rowKey(row)) && selectable(row),
    set: (some, isChosen) =>
      setState((before) => {
        if (before.era !== era) return before;
        const chosen = new Map(before.chosen);
        for (const row of some) {
          if (isChosen) chosen.set(rowKey(row), row);
          else chosen.delete(rowKey(row));
        }
        return { era, chosen };
      }),
  };
}

export function SelectAll<Row>({ selection, children }: SelectionProps<Row>): ReactNode {
  const { offered, has, set } = selection;
  const all = offered.length > 0 && offered.every(has);
  return (
    <div className={classes.selectable}>
      <Checkbox
        size="xs"
        aria-label="Select all on this page"
        disabled={offered.length === 0}
        checked={all}
        indeterminate={offered.some(has) && !all}
        onChange={() => set(offered, !all)}
      />
      {children}
    </div>
  );
}

export function SelectRow<Row>({
  selection,
  row,
  children,
}: SelectionProps<Row> & { row: Row }): ReactNode {
  const { bulk, offered, has, set } = selection;
  const checked = has(row);
  return (
    <div className={classes.selectable}>
      <Checkbox
        size="xs"
        aria-label={`Select ${bulk.name(row)}`}
        disabled={!offered.includes(row)}
        checked={checked}
        onChange={() => set([row], !checked)}
      />
      <div>{children}</div>
    </div>
  );
}

export function SelectionBar<Row>({ selection }: SelectionProps<Row>): ReactNode {
  const { bulk, matching, offered, selected, has, set } = selection;
  const takeAll = useMutation({
    mutationFn: async () => set(matching?.total ? await matching.load() : offered, true),
    onError: notifyFailure,
  });
  if (selected.length === 0) return null;
  const elsewhere = selected.length - offered.filter(has).length;
  const total = matching?.total ?? offered.length;
  const quiet = { size: 'xs', variant: 'subtle', color: 'gray' };
  return (
    <Group className={classes.selectionBar} gap="xs">
      <Text fw={500} role="status">
        {selected.length.toLocaleString()} selected
        {elsewhere > 0 && `, ${elsewhere.toLocaleString()} not on this page`}
      </Text>
      <ActionButtons name="the selection" actions={bulk.actions(selected)} />
      {selected.length < total && (
        <Button {...quiet} loading={takeAll.isPending} onClick={() => takeAll.mutate()}>
          Select all {total.toLocaleString()}
          {matching?.total && ' that match'}
        </Button>
      )}
      <Button {...quiet} onClick={() => set(selected, false)}>
        Select none
      </Button>
    </Group>
  );
}
