import { VisuallyHidden } from '@mantine/core';
import type { ReactNode } from 'react';
import { type Action, ActionMenu } from './actions.tsx';
import classes from './DataTable.module.css';
import { EmptyState } from './Page.tsx';
import type { Matching } from './selection.tsx';
import { type Bulk, SelectAll, SelectionBar, SelectRow, useSelection } from './selection.tsx';
import ui from './ui.module.css';

export interface Column<Row> {
  header: string;
  cell(row: Row): ReactNode;
  width?: number | string;
  /** Left out on a phone. */
  wideOnly?: boolean;
}

export interface DataTableProps<Row> {
  label: string;
  /** On a phone the first column heads the row. */
  columns: Column<Row>[];
  rows: Row[];
  rowKey(row: Row): string;
  /** The row's menu; `name` tells a screen reader whose it is. */
  menu?(row: Row): { name: string; actions: Action[] };
  /** Lets rows be selected, and acted on together. */
  bulk?: Bulk<Row>;
  matching?: Matching<Row>;
  empty: { title: string; hint?: ReactNode };
}

export function DataTable<Row>(props: DataTableProps<Row>): ReactNode {
  const { label, columns, rows, rowKey, menu, empty } = props;
  const selection = useSelection(props);
  if (rows.length === 0) return <EmptyState {...empty} />;

  return (
    <div className={`${ui.panel} ${classes.frame}`}>
      <table className={classes.table} aria-label={label}>
        <thead>
          <tr>
            {columns.map(({ header, width }, index) => (
              <th key={header} scope="col" style={{ width }}>
                {selection && index === 0 ? (
                  <SelectAll selection={selection}>{header}</SelectAll>
                ) : (
                  header
                )}
              </th>
            ))}
            {menu && (
              <th scope="col">
                <VisuallyHidden>Actions</VisuallyHidden>
              </th>
            )}
          </tr>
        </thead>
        <tbody>
          {rows.map((row) => (
            <tr key={rowKey(row)}>
              {columns.map(({ header, cell, wideOnly }, index) => (
                <td key={header} data-label={header} data-wide-only={wideOnly}>
                  {selection && index === 0 ? (
                    <SelectRow selection={selection} row={row}>
                      {cell(row)}
                    </SelectRow>
                  ) : (
                    <div>{cell(row)}</div>
                  )}
                </td>
              ))}
              {menu && (
                <td className={classes.actions}>
                  <ActionMenu {...menu(row)} />
                </td>
              )}
            </tr>
          ))}
        </tbody>
      </table>
      {selection && <SelectionBar selection={selection} />}
    </div>
  );
}
