import { Group } from '@mantine/core';
import type { ReactNode } from 'react';
import type { Explanation } from '../../../shared/schemas/explain.ts';
import { useViewer } from '../../client/session.ts';
import { Badge } from '../../ui/Badge.tsx';
import { type Column, DataTable } from '../../ui/DataTable.tsx';
import { AddressLink, TextLink } from '../../ui/links.tsx';
import { seenAddressActions } from './blocker-actions.tsx';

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
      menu={(seen) => ({ name: seen.address ?? '', actions: seenAddressActions(viewer, seen) })}
      empty={{ title: 'No address of this player is known' }}
    />
  );
}
