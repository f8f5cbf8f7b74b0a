import { Button, Checkbox, Group, Text } from '@mantine/core';
import { type PropsWithChildren, type ReactNode, useState } from 'react';
import { type Action, ActionButtons } from './actions.tsx';
import classes from './DataTable.module.css';

export interface Bulk<Row> {
  /** Tells a screen reader whose checkbox it is. */
  name(row: Row): string;
  /** Without it, every row is. */
  selectable?(row: Row): boolean;
  actions(selected: Row[]): Action[];
}

interface Selection<Row> {
  bulk: Bulk<Row>;
  offered: Row[];
  selected: Row[];
  select(rows: Row[]): void;
}

type SelectionProps<Row> = PropsWithChildren<{ selection: Selection<Row> }>;

/** A row that leaves the table leaves the selection, so that no action reaches one unseen. */
export function useSelection<Row>(
  rows: Row[],
  rowKey: (row: Row) => string,
  bulk: Bulk<Row> | undefined,
): Selection<Row> | null {
  const [keys, setKeys] = useState(new Set<string>());
  if (!bulk) return null;
  const offered = rows.filter((row) => bulk.selectable?.(row) ?? true);
  const selected = offered.filter((row) => keys.has(rowKey(row)));
  const select = (chosen: Row[]): void => setKeys(new Set(chosen.map(rowKey)));
  if (selected.length < keys.size) select(selected);
  return { bulk, offered, selected, select };
}

export function SelectAll<Row>({ selection, children }: SelectionProps<Row>): ReactNode {
  const { offered, selected, select } = selection;
  const all = selected.length > 0 && selected.length === offered.length;
  return (
    <div className={classes.selectable}>
      <Checkbox
        size="xs"
        aria-label="Select all on this page"
        disabled={offered.length === 0}
        checked={all}
        indeterminate={selected.length > 0 && !all}
        onChange={() => select(all ? [] : offered)}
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
  const { bulk, offered, selected, select } = selection;
  const checked = selected.includes(row);
  return (
    <div className={classes.selectable}>
      <Checkbox
        size="xs"
        aria-label={`Select ${bulk.name(row)}`}
        disabled={!offered.includes(row)}
        checked={checked}
        onChange={() =>
          select(checked ? selected.filter((other) => other !== row) : [...selected, row])
        }
      />
      <div>{children}</div>
    </div>
  );
}

export function SelectionBar<Row>({ selection }: SelectionProps<Row>): ReactNode {
  const { bulk, offered, selected, select } = selection;
  if (selected.length === 0) return null;
  const all = selected.length === offered.length;
  return (
    <Group className={classes.selectionBar} gap="xs">
      <Text fw={500} role="status">
        {selected.length} selected
      </Text>
      <ActionButtons name="the selection" actions={bulk.actions(selected)} />
      <Button size="xs" variant="subtle" color="gray" onClick={() => select(all ? [] : offered)}>
        {all ? 'Select none' : `Select all ${offered.length}`}
      </Button>
    </Group>
  );
}
