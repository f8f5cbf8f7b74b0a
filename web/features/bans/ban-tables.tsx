import type { ReactNode } from 'react';
import type { Ban } from '../../../shared/schemas/bans.ts';
import { trpc } from '../../client/api.ts';
import { Badge } from '../../ui/Badge.tsx';
import type { Column } from '../../ui/DataTable.tsx';
import { Quote } from '../../ui/entries.tsx';
import { ActorLink } from '../../ui/links.tsx';
import { PagedTable } from '../../ui/PagedTable.tsx';
import { Time } from '../../ui/Time.tsx';
import { BanHistory } from './BanHistory.tsx';

export const banColumns: Column<Ban>[] = [
  {
    header: 'Status',
    width: 100,
    cell: ({ active, liftedAt }) =>
      active ? (
        <Badge tone="danger">In force</Badge>
      ) : (
        <Badge>{liftedAt ? 'Lifted' : 'Expired'}</Badge>
      ),
  },
  {
    header: 'Reason',
    cell: (ban) => (
      <>
        <bdi>{ban.reason}</bdi>
        <Quote label="Staff note" text={ban.note} />
        <BanHistory history={ban.history} />
      </>
    ),
  },
  { header: 'By', width: '13%', cell: (ban) => <ActorLink actor={ban.createdBy} /> },
  { header: 'Imposed', width: 130, cell: (ban) => <Time value={ban.createdAt} /> },
  {
    header: 'End',
    width: 130,
    cell: (ban) => <Time value={ban.liftedAt ?? ban.expiresAt} fallback="Permanent" />,
  },
];

export function PlayerBans({ userId }: { userId: string }): ReactNode {
  return (
    <PagedTable
      label="Ban history"
      query={(page) => trpc.bans.list.queryOptions({ userId, ...page })}
      pageSize={10}
      columns={banColumns}
      empty={{ title: 'Never banned' }}
    />
  );
}
