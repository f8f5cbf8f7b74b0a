import { Group } from '@mantine/core';
import { IconBan } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { can } from '../../../shared/permissions.ts';
import type { Explanation } from '../../../shared/schemas/explain.ts';
import { useViewer } from '../../client/session.ts';
import { Badge } from '../../ui/Badge.tsx';
import { type Column, DataTable } from '../../ui/DataTable.tsx';
import { openDialog } from '../../ui/Dialog.tsx';
import { AddressLink, TextLink } from '../../ui/links.tsx';
import { BanAddressDialog } from '../addresses/address-actions.tsx';
import { exemptAction } from './blocker-actions.tsx';

const columns: Column<Explanation['addresses'][number]>[] = [
  {
    header: 'Address',
    cell: (row) => (
      <Group gap="xs">
        <AddressLink {...row} />
        {row.exempt && <Badge tone="info">Exempt</Badge>}
      </Group>
    ),
  },
  {
    header: 'History',
    cell: ({ addressRef }) => (
      <TextLink to="/security" search={{ address: addressRef ?? '' }}>
        Events from this address
      </TextLink>
    ),
  },
];

export function AddressesSeen({ addresses }: Pick<Explanation, 'addresses'>): ReactNode {
  const viewer = useViewer();
  return (
    <DataTable
      label="Addresses checked"
      columns={columns}
      rows={addresses}
      rowKey={({ addressRef }) => addressRef ?? ''}
      menu={({ address, addressRef, exempt }) => ({
        name: address ?? '',
        actions: [
          ...(exempt ? [] : [exemptAction(viewer, address ?? '', addressRef ?? '')]),
          {
            label: 'Ban address',
            icon: IconBan,
            danger: true,
            hidden: !can(viewer.role, 'addresses.manage'),
            run: () => openDialog(<BanAddressDialog range={address ?? ''} />),
          },
        ],
      })}
      empty={{ title: 'No address of this player is known' }}
    />
  );
}
