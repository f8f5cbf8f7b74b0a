import { Button, Group, Progress, ScrollArea, Stack, Text } from '@mantine/core';
import { useQueryClient } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { ActionDialog, type ActionDialogProps, type ActionValues } from './ActionDialog.tsx';
import { Badge } from './Badge.tsx';
import { DataTable } from './DataTable.tsx';
import { closeDialog, Dialog } from './Dialog.tsx';
import { ErrorNotice } from './ErrorNotice.tsx';
import { failureOf, sentenceOf } from './failure.ts';
import { spendSelections } from './selection.tsx';
import { createStore, type Store, useStore } from './store.ts';

export interface BulkResult {
  name: string;
  failure: string | null;
}

interface Run {
  total: number;
  results: BulkResult[];
  running: boolean;
  /** Asked to stop once the call under way has answered. */
  stopping?: boolean;
  /** What ended the run early. */
  error?: unknown;
}

/** More would make the dialog slow. Failures come first, so it is successes that are cut. */
const MAX_LISTED = 1000;

export function BulkResults(props: {
  label: string;
  results: BulkResult[];
  success: string;
}): ReactNode {
  const { label, results, success } = props;
  const sorted = results
    .map((result, position) => ({ ...result, position }))
    .sort((a, b) => Number(a.failure === null) - Number(b.failure === null));
  if (results.length === 0) return null;
  return (
    <Stack gap={4}>
      <ScrollArea.Autosize mah={210} type="auto" viewportProps={{ tabIndex: 0 }}>
        <DataTable
          label={label}
          columns={[
            { header: 'Name', width: '35%', cell: ({ name }) => <bdi>{name}</bdi> },
            {
              header: 'Result',
              cell: ({ failure }) => failure ?? <Badge tone="good">{success}</Badge>,
            },
          ]}
          rows={sorted.slice(0, MAX_LISTED)}
          rowKey={({ position }) => String(position)}
          empty={{ title: 'No results yet' }}
        />
      </ScrollArea.Autosize>
      {results.length > MAX_LISTED && (
        <Text size="xs" c="dimmed">
          And {(results.length - MAX_LISTED).toLocaleString()} more.
        </Text>
      )}
    </Stack>
  );
}

function RunDialog({ title, run }: { title: string; run: Store<Run> }): ReactNode {
  const { total, results, running, stopping, error } = useStore(run);
  const failed = results.filter(({ failure }) => failure !== null).length;
  return (
    <Dialog title={title} blocking={running}>
      <Progress aria-label="Progress" value={(100 * results.length) / total} />
      <Group justify="space-between">
        <Text role="status">
          {results.length - failed} of {total} done{failed > 0 && `, ${failed} failed`}
        </Text>
        <Button
          variant={running ? 'default' : 'filled'}
          data-autofocus
          onClick={running ? () => run.set({ ...run.get(), stopping: true }) : closeDialog}
        >
          {!running ? 'Done' : stopping ? 'Stopping…' : 'Stop'}
        </Button>
      </Group>
      {error !== undefined && <ErrorNotice error={error} />}
      <BulkResults label="Results" results={results} success="Done" />
    </Dialog>
  );
}

type Work<Item> =
  | {
      items: Item[];
      name(item: Item): string;
      /** Called for one item at a time. A failure does not stop the rest. */
      onEach(item: Item, values: ActionValues): Promise<unknown>;
    }
  | {
      total: number;
      /** For a server that takes many at once: the results of each call. */
      batches(values: ActionValues): AsyncIterable<BulkResult[]>;
    };

type BulkDialogProps<Item> = Omit<ActionDialogProps<unknown>, 'onConfirm' | 'done'> & Work<Item>;

async function* batchesOf<Item>(
  work: Work<Item>,
  values: ActionValues,
): AsyncIterable<BulkResult[]> {
  if ('batches' in work) return yield* work.batches(values);
  for (const item of work.items) {
    const failure = await work.onEach(item, values).then(
      () => null,
      (error: unknown) => sentenceOf(failureOf(error)),
    );
    yield [{ name: work.name(item), failure }];
  }
}

/** One action on many things: asks for the reason once, then shows how each one went. */
export function BulkDialog<Item>(props: BulkDialogProps<Item>): ReactNode {
  const queryClient = useQueryClient();

  async function work(run: Store<Run>, values: ActionValues): Promise<void> {
    try {
      for await (const batch of batchesOf(props, values)) {
        const results = [...run.get().results, ...batch];
        run.set({ ...run.get(), results, total: Math.max(run.get().total, results.length) });
        if (run.get().stopping) break;
      }
    } catch (error) {
      run.set({ ...run.get(), error });
    }
    run.set({ ...run.get(), running: false });
    await queryClient.invalidateQueries();
  }

  async function start(values: ActionValues): Promise<Store<Run>> {
    const total = 'total' in props ? props.total : props.items.length;
    const run = createStore<Run>({ total, results: [], running: true });
    void work(run, values);
    spendSelections();
    return run;
  }

  return (
    <ActionDialog
      {...props}
      onConfirm={start}
      done={(run) => <RunDialog title={props.title} run={run} />}
    />
  );
}
