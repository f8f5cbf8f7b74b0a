import { Group } from '@mantine/core';
import { IconArrowBackUp } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { can } from '../../../shared/permissions.ts';
import type { AddressBan } from '../../../shared/schemas/addresses.ts';
import { trpc } from '../../client/api.ts';
import { useViewer } from '../../client/session.ts';
import { ActionButtons } from '../../ui/actions.tsx';
import { isAddressRef, isWholeAddress } from '../../ui/addresses.ts';
import { Badge } from '../../ui/Badge.tsx';
import type { Column } from '../../ui/DataTable.tsx';
import { openDialog } from '../../ui/Dialog.tsx';
import { FilterBar, LinkedFilter, SearchFilter, SelectFilter } from '../../ui/FilterBar.tsx';
import { ActorLink, AddressLink } from '../../ui/links.tsx';
import { Page } from '../../ui/Page.tsx';
import { PagedTable } from '../../ui/PagedTable.tsx';
import { Time } from '../../ui/Time.tsx';
import { Muted } from '../../ui/text.tsx';
import { useFilters } from '../../ui/use-filters.ts';
import { ExportButton } from '../exports/ExportButton.tsx';
import { banAddressAction, importAction, LiftAddressBanDialog } from './address-actions.tsx';
import { Imports } from './Imports.tsx';

const STATUSES = [
  { value: 'active', label: 'In force' },
  { value: 'ended', label: 'Lifted or expired' },
];

const columns: Column<AddressBan>[] = [
  {
    header: 'Range',
    width: '22%',
    cell: ({ range, addressRef }) => <AddressLink address={range} addressRef={addressRef} />,
  },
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
    cell: ({ reason, importId }) => (
      <>
        <bdi>{reason}</bdi> {importId && <Muted>(imported)</Muted>}
      </>
    ),
  },
  { header: 'By', width: '13%', cell: ({ createdBy }) => <ActorLink actor={createdBy} /> },
  { header: 'Banned', width: 120, wideOnly: true, cell: (ban) => <Time value={ban.createdAt} /> },
  { header: 'Ends', width: 120, cell: (ban) => <Time value={ban.liftedAt ?? ban.expiresAt} /> },
];

export function AddressesPage(): ReactNode {
  const viewer = useViewer();
  const manages = can(viewer.role, 'addresses.manage');
  const { status, importId, address: typed = '' } = useFilters();
  const address = typed.trim();
  const filters = {
    active: manages && status ? status !== 'ended' : undefined,
    importId,
    address: isWholeAddress(address) || isAddressRef(address) ? address : undefined,
  };
  return (
    <Page
      title="Address bans"
      description="Addresses and ranges that can neither connect nor call the API."
      actions={
        manages && (
          <Group gap={8}>
            <ExportButton dataset="addressBans" filters={filters} />
            <ActionButtons actions={[importAction(viewer), banAddressAction(viewer)]} />
          </Group>
        )
      }
    >
      {manages && (
        <FilterBar>
          <SearchFilter name="address" label="Address" hint="Bans that cover an address" />
          <SelectFilter name="status" label="Status" unset="Any status" options={STATUSES} />
          <LinkedFilter name="importId" label="From one import" />
        </FilterBar>
      )}
      <PagedTable
        label="Address bans"
        pageSize={20}
        query={(page) => trpc.addresses.list.queryOptions({ ...filters, ...page })}
        columns={columns}
        menu={(ban) => ({
          name: ban.range,
          actions: [
            {
              label: 'Lift ban',
              icon: IconArrowBackUp,
              hidden: !manages || !ban.active,
              run: () => openDialog(<LiftAddressBanDialog {...ban} />),
            },
          ],
        })}
        empty={
          status || importId || filters.address
            ? { title: 'No bans match', hint: 'Clear the filters to see them all.' }
            : { title: 'No address is banned', hint: 'Admins ban a range, or import a list, here.' }
        }
      />
      {manages && <Imports />}
    </Page>
  );
}
