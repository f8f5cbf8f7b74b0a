import type { ReactNode } from 'react';
import { holds } from '../../../shared/permissions.ts';
import { trpc } from '../../client/api.ts';
import { useViewer } from '../../client/session.ts';
import { TextLink } from '../../ui/links.tsx';
import { Page } from '../../ui/Page.tsx';
import { PagedTable } from '../../ui/PagedTable.tsx';
import { entryColumns, entryMenu } from './entry-parts.tsx';

const columns = entryColumns.filter(({ header }) => !['By', 'Address'].includes(header));

export function MyActionsPage(): ReactNode {
  const viewer = useViewer();
  return (
    <Page
      title="Your actions"
      description="You can undo your own actions for 24 hours. Z undoes the latest."
      actions={
        holds(viewer, 'users.bulk') && (
          <TextLink to="/shift" search={{ actorId: viewer.id ?? '' }}>
            Undo many
          </TextLink>
        )
      }
    >
      <PagedTable
        label="Your actions"
        query={(page) => trpc.audit.mine.queryOptions(page)}
        columns={columns}
        menu={entryMenu}
        empty={{ title: 'You have taken no action yet' }}
      />
    </Page>
  );
}
