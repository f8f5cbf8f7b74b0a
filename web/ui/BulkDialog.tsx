import { Button, Group, Progress, Text } from '@mantine/core';
import { useQueryClient } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { ActionDialog, type ActionDialogProps } from './ActionDialog.tsx';
import { Badge } from './Badge.tsx';
import { type Column, DataTable } from './DataTable.tsx';
import { closeDialog, Dialog } from './Dialog.tsx';
import { failureOf } from './failure.ts';
import { createStore, type Store, useStore } from './store.ts';

type Values = Parameters<ActionDialogProps<unknown>['onConfirm']>[0];

interface Result {
  position: number;
  name: string;
  failure: string | null;
}

interface Run {
  total: number;
  results: Result[];
  running: boolean;
}

interface BulkDialogProps<Item> extends Omit<ActionDialogProps<unknown>, 'onConfirm' | 'done'> {
  items: Item[];
  name(item: Item): string;
  /** Called for one item at a time. A failure does not stop the rest. */
  onEach(item: Item, values: Values): Promise<unknown>;
}

const columns: Column<Result>[] = [
  { header: 'Name', cell: ({ name }) => <bdi>{name}</bdi> },
  { header: 'Result', cell: ({ failure }) => failure ?? <Badge tone="good">Done</Badge> },
];

function RunDialog({ title, run }: { title: string; run: Store<Run> }): ReactNode {
  const { total, results, running } = useStore(run);
  const failed = results.filter(({ failure }) => failure !== null);
  const done = results.filter(({ failure }) => failure === null);
  return (
    <Dialog title={title} blocking={running}>
      <Progress aria-label="Progress" value={(100 * results.length) / total} />
      <Group justify="space-between">
        <Text role="status">
          {done.length} of {total} done{failed.length > 0 && `, ${failed.length} failed`}
        </Text>
        <Button
          variant={running ? 'default' : 'filled'}
          data-autofocus
          onClick={running ? () => run.set({ ...run.get(), running: false }) : closeDialog}
        >
          {running ? 'Stop' : 'Done'}
        </Button>
      </Group>
      <DataTable
        label="Results"
        columns={columns}
        rows={[...failed, ...done]}
        rowKey={({ position }) => String(position)}
        empty={{ title: 'No results yet' }}
      />
    </Dialog>
  );
}

/** One action on many things: asks for the reason once, then shows how each one went. */
export function BulkDialog<Item>({
  items,
  name,
  onEach,
  ...dialog
}: BulkDialogProps<Item>): ReactNode {
  const queryClient = useQueryClient();

  async function work(run: Store<Run>, values: Values): Promise<void> {
    for (const [position, item] of items.entries()) {
      if (!run.get().running) break;
      const failure = await onEach(item, values).then(
        () => null,
        (error: unknown) => failureOf(error).message,
      );
      const results = [...run.get().results, { position, name: name(item), failure }];
      run.set({ ...run.get(), results });
    }
    run.set({ ...run.get(), running: false });
    await queryClient.invalidateQueries();
  }

  async function start(values: Values): Promise<Store<Run>> {
    const run = createStore<Run>({ total: items.length, results: [], running: true });
    void work(run, values);
    return run;
  }

  return (
    <ActionDialog
      {...dialog}
      onConfirm={start}
      done={(run) => <RunDialog title={dialog.title} run={run} />}
    />
  );
}
