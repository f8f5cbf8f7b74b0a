import { Skeleton, Stack } from '@mantine/core';
import type { UseQueryResult } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { ErrorNotice } from './ErrorNotice.tsx';

export function Loading(): ReactNode {
  return (
    <Stack gap="md" py="md" role="status" aria-label="Loading" aria-busy>
      {['40%', '85%', '70%'].map((width) => (
        <Skeleton key={width} height={14} width={width} />
      ))}
    </Stack>
  );
}

interface QueryViewProps<Data> {
  query: UseQueryResult<Data, unknown>;
  children(data: Data): ReactNode;
}

/** Loading, error and answer. A failed refresh leaves the last answer, and any form in it, alone. */
export function QueryView<Data>({ query, children }: QueryViewProps<Data>): ReactNode {
  return (
    <>
      {query.isError && <ErrorNotice error={query.error} onRetry={query.refetch} />}
      {query.isPending && <Loading />}
      {query.data !== undefined && children(query.data)}
    </>
  );
}
