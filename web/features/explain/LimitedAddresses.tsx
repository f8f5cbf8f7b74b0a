import type { ReactNode } from 'react';
import type { LimitedAddress, Rule } from '../../../shared/schemas/explain.ts';
import { SECOND } from '../../../shared/time.ts';
import { trpc } from '../../client/api.ts';
import { useViewer } from '../../client/session.ts';
import { Badge } from '../../ui/Badge.tsx';
import type { Column } from '../../ui/DataTable.tsx';
import { AddressLink } from '../../ui/links.tsx';
import { PagedTable } from '../../ui/PagedTable.tsx';
import { Time } from '../../ui/Time.tsx';
import { exemptAction, liftActions } from './blocker-actions.tsx';
import { usageOf } from './rules.ts';

/** Counters run out without an announcement, so they are polled. */
export const POLLED = { refetchInterval: 5 * SECOND };

function counterColumn(header: string, rule: Rule): Column<LimitedAddress> {
  return {
    header,
    cell: ({ counters }) => {
      const counter = counters.find((candidate) => candidate.rule === rule);
      return counter && usageOf(counter.count, counter.limit);
    },
  };
}

const columns: Column<LimitedAddress>[] = [
  { header: 'Address', cell: (row) => <AddressLink {...row} /> },
  {
    header: 'Status',
    cell: ({ blockers }) =>
      blockers.some(({ rule }) => rule === 'autoBan') ? (
        <Badge tone="danger">Banned automatically</Badge>
      ) : (
        <Badge tone="warning">Rate-limited</Badge>
      ),
  },
  counterColumn('Connections', 'connectsPerAddress'),
  counterColumn('Failed sign-ins', 'failedSignInsPerAddress'),
  counterColumn('Sign-ups', 'signUpsPerAddress'),
  {
    header: 'Ends',
    width: 130,
    cell: ({ blockers }) => (
      <Time
        value={
          blockers
            .map(({ until }) => until)
            .sort()
            .at(-1) ?? null
        }
        fallback="Now"
      />
    ),
  },
];

export function LimitedAddresses(): ReactNode {
  const viewer = useViewer();
  return (
    <PagedTable
      label="Limited addresses"
      query={(page) => trpc.security.limited.queryOptions(page, POLLED)}
      columns={columns}
      menu={({ address, addressRef, blockers }) => ({
        name: address ?? '',
        actions: [
          ...blockers.flatMap((blocker) => liftActions(viewer, blocker)),
          exemptAction(viewer, address ?? '', addressRef ?? ''),
        ],
      })}
      empty={{ title: 'No address is limited now' }}
    />
  );
}
