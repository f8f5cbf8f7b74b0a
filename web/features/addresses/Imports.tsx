import { IconTrash } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import type { AddressImport } from '../../../shared/schemas/addresses.ts';
import { trpc } from '../../client/api.ts';
import { Badge } from '../../ui/Badge.tsx';
import type { Column } from '../../ui/DataTable.tsx';
import { openDialog } from '../../ui/Dialog.tsx';
import { countOf, labelOf } from '../../ui/format.ts';
import { ActorLink, TextLink } from '../../ui/links.tsx';
import { Section } from '../../ui/Page.tsx';
import { PagedTable } from '../../ui/PagedTable.tsx';
import { Time } from '../../ui/Time.tsx';
import { RemoveImportDialog } from './address-actions.tsx';
import { FORMAT_NAMES } from './ImportDialog.tsx';

const TONES = { importing: 'info', active: 'good', removed: 'neutral' } as const;

const columns: Column<AddressImport>[] = [
  { header: 'Reason', cell: ({ reason }) => <bdi>{reason}</bdi> },
  {
    header: 'Status',
    width: 100,
    cell: ({ status }) => <Badge tone={TONES[status]}>{labelOf(status)}</Badge>,
  },
  {
    header: 'Holds',
    width: 140,
    cell: ({ id, status, ranges }) =>
      status === 'active' ? (
        <TextLink to="/addresses" search={{ importId: id }}>
          {countOf(ranges, 'range')}
        </TextLink>
      ) : (
        countOf(ranges, 'range')
      ),
  },
  { header: 'Skipped', width: 90, wideOnly: true, cell: (row) => row.skipped.toLocaleString() },
  { header: 'Format', width: 110, wideOnly: true, cell: ({ format }) => FORMAT_NAMES[format] },
  { header: 'By', width: '13%', cell: ({ createdBy }) => <ActorLink actor={createdBy} /> },
  { header: 'Imported', width: 120, cell: ({ createdAt }) => <Time value={createdAt} /> },
];

export function Imports(): ReactNode {
  return (
    <Section title="Imports">
      <PagedTable
        label="Imports"
        pageSize={10}
        query={(page) => trpc.addresses.imports.queryOptions(page)}
        columns={columns}
        menu={(row) => ({
          name: row.reason,
          actions: [
            {
              label: 'Remove import',
              icon: IconTrash,
              danger: true,
              hidden: row.status !== 'active',
              run: () => openDialog(<RemoveImportDialog {...row} />),
            },
          ],
        })}
        empty={{ title: 'No lists have been imported' }}
      />
    </Section>
  );
}
