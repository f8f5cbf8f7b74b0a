import { Button, Group, Stack, Text } from '@mantine/core';
import {
  hashKey,
  keepPreviousData,
  type QueryKey,
  type UseQueryOptions,
  useQuery,
  useQueryClient,
} from '@tanstack/react-query';
import { type ReactNode, useRef, useState } from 'react';
import { DEFAULT_PAGE_SIZE, MAX_EXACT_TOTAL, MAX_PAGE_SIZE } from '../../shared/limits.ts';
import type { Page } from '../../shared/schemas/common.ts';
import { DataTable, type DataTableProps } from './DataTable.tsx';
import { QueryView } from './QueryView.tsx';

interface PagedTableProps<Data extends Page<object>, Failure, Key extends QueryKey>
  extends Omit<DataTableProps<Data['items'][number]>, 'rows' | 'rowKey'> {
  /** As in `(page) => trpc.bans.list.queryOptions({ ...filters, ...page })`. */
  query(page: { cursor?: string; limit: number }): UseQueryOptions<Data, Failure, Data, Key>;
  pageSize?: number;
  /** Needed for rows that have no `id`. */
  rowKey?(row: Data['items'][number]): string;
  /** Drawn over the table, from what the answer holds beside its rows. */
  summary?(data: Data): ReactNode;
  /** Draws the rows, in place of a plain `DataTable`. */
  Table?(props: DataTableProps<Data['items'][number]>): ReactNode;
}

/** Any list of the API as a table, with paging and the loading, empty and error states. */
export function PagedTable<Data extends Page<object>, Failure, Key extends QueryKey>({
  query,
  pageSize: limit = DEFAULT_PAGE_SIZE,
  rowKey = (row) => (row as { id: string }).id,
  summary,
  Table = DataTable,
  ...table
}: PagedTableProps<Data, Failure, Key>): ReactNode {
  const top = useRef<HTMLDivElement>(null);
  const list = hashKey(query({ limit }).queryKey);
  const [trail, setTrail] = useState({ list, cursors: [] as string[] });
  // Other filters make another list, which starts at its first page.
  if (trail.list !== list) setTrail({ list, cursors: [] });
  const { cursors } = trail;

  const result = useQuery({
    ...query({ limit, cursor: cursors.at(-1) }),
    placeholderData: keepPreviousData,
  });

  function turnTo(next: string[]): void {
    if (result.isPlaceholderData) return;
    setTrail({ list, cursors: next });
    top.current?.scrollIntoView();
  }

  const queryClient = useQueryClient();

  async function loadAll(): Promise<Data['items']> {
    const rows: Data['items'] = [];
    let cursor: string | undefined;
    do {
      const page: Data = await queryClient.fetchQuery({
        ...query({ limit: MAX_PAGE_SIZE, cursor }),
        gcTime: 0,
      });
      rows.push(...page.items);
      cursor = page.nextCursor ?? undefined;
    } while (cursor !== undefined && rows.length < MAX_EXACT_TOTAL);
    return rows;
  }

  const skipped = cursors.length * limit;
  return (
    <Stack ref={top} gap="xs" aria-busy={result.isPlaceholderData}>
      {result.data && summary?.(result.data)}
      <QueryView query={result}>
        {({ items, nextCursor, total, totalCapped }) => (
          <>
            <Table
              {...table}
              rows={items}
              rowKey={rowKey}
              matching={{ key: list, total: total > items.length ? total : null, load: loadAll }}
            />
            <Group justify="space-between">
              <Text size="xs" c="dimmed">
                {items.length > 0 &&
                  `${skipped + 1}–${skipped + items.length} of ${total.toLocaleString()}${totalCapped ? '+' : ''}`}
              </Text>
              {(nextCursor !== null || cursors.length > 0) && (
                <Group gap="xs">
                  <Button
                    size="xs"
                    variant="default"
                    disabled={cursors.length === 0}
                    onClick={() => turnTo(cursors.slice(0, -1))}
                  >
                    Previous
                  </Button>
                  <Button
                    size="xs"
                    variant="default"
                    disabled={nextCursor === null}
                    onClick={() => nextCursor && turnTo([...cursors, nextCursor])}
                  >
                    Next
                  </Button>
                </Group>
              )}
            </Group>
          </>
        )}
      </QueryView>
    </Stack>
  );
}
