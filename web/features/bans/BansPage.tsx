import type { ReactNode } from 'react';
import { holds } from '../../../shared/permissions.ts';
import type { Ban } from '../../../shared/schemas/bans.ts';
import { trpc } from '../../client/api.ts';
import { useViewer } from '../../client/session.ts';
import type { Column } from '../../ui/DataTable.tsx';
import { FilterBar, SelectFilter } from '../../ui/FilterBar.tsx';
import { PlayerLink } from '../../ui/links.tsx';
import { Page } from '../../ui/Page.tsx';
import { PagedTable } from '../../ui/PagedTable.tsx';
import { useFilters } from '../../ui/use-filters.ts';
import { ExportButton } from '../exports/ExportButton.tsx';
import { PlayerFilter } from '../players/PlayerFilter.tsx';
import { selectionActions } from '../players/selection-actions.ts';
import { banActions } from './ban-actions.tsx';
import { banColumns } from './ban-tables.tsx';

const STATUSES = [
  { value: 'active', label: 'In force', active: true },
  { value: 'ended', label: 'Lifted or expired', active: false },
];

const columns: Column<Ban>[] = [
  {
    header: 'Player',
    width: '17%',
    cell: (ban) => <PlayerLink id={ban.userId} username={ban.username} />,
  },
  ...banColumns,
];

export function BansPage(): ReactNode {
  const viewer = useViewer();
  const reaches = ({ userId: id, role }: Ban): boolean =>
    viewer.reaches('user.unban', { id, role });
  const { status, userId, createdBy } = useFilters();
  const active = STATUSES.find(({ value }) => value === status)?.active;
  return (
    <Page
      title="Bans"
      actions={<ExportButton dataset="bans" filters={{ active, userId, createdBy }} />}
    >
      <FilterBar>
        <SelectFilter
          name="status"
          label="Status"
          unset="Any status"
          options={STATUSES.map(({ value, label }) => ({ value, label }))}
        />
        <PlayerFilter name="userId" label="Player" />
        <PlayerFilter name="createdBy" label="Imposed by" />
      </FilterBar>
      <PagedTable
        label="Bans"
        query={(page) => trpc.bans.list.queryOptions({ active, userId, createdBy, ...page })}
        columns={columns}
        menu={(ban) => ({
          name: ban.username,
          actions: ban.active && reaches(ban) ? banActions(ban) : [],
        })}
        bulk={
          !holds(viewer, 'users.bulk')
            ? undefined
            : {
                name: (ban) => ban.username,
                selectable: reaches,
                actions: (bans) =>
                  selectionActions(
                    viewer,
                    bans.map((ban) => ({ userId: ban.userId, banned: ban.active })),
                  ),
              }
        }
        empty={
          status || userId || createdBy
            ? { title: 'No bans match', hint: 'Clear the filters to see them all.' }
            : { title: 'Nobody has been banned', hint: 'To ban someone, find them under Players.' }
        }
      />
    </Page>
  );
}
