import { Button, Stack } from '@mantine/core';
import { IconPencil, IconTrash } from '@tabler/icons-react';
import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import type { Endpoint } from '../../../shared/schemas/endpoints.ts';
import { type Action, ActionButtons } from '../../ui/actions.tsx';
import { CopyField } from '../../ui/copy.tsx';
import { openDialog } from '../../ui/Dialog.tsx';
import { Notice } from '../../ui/Notice.tsx';
import { EmptyState, Facts, Page, Panel, Section } from '../../ui/Page.tsx';
import { QueryView } from '../../ui/QueryView.tsx';
import { Time } from '../../ui/Time.tsx';
import { Mono } from '../../ui/text.tsx';
import { api, impersonating, queryClient } from '../api.ts';
import { ConfirmDialog } from '../ConfirmDialog.tsx';
import { Writes } from '../Writes.tsx';
import { ENDPOINTS_KEY, EndpointDialog, MODES } from './EndpointDialog.tsx';

function actionsOf(endpoint: Endpoint): Action[] {
  async function remove(): Promise<void> {
    await api.endpoints.delete.mutate({ endpointId: endpoint.id });
    await queryClient.invalidateQueries({ queryKey: ENDPOINTS_KEY });
  }
  const confirmation = (
    <ConfirmDialog
      title={`Delete ${endpoint.name}?`}
      description="Everyone on it is disconnected, and its address stops working for good."
      confirmLabel="Delete endpoint"
      onConfirm={remove}
    />
  );
  return [
    {
      label: 'Change',
      icon: IconPencil,
      run: () => openDialog(<EndpointDialog endpoint={endpoint} />),
    },
    { label: 'Delete', icon: IconTrash, run: () => openDialog(confirmation) },
  ];
}

function EndpointCard({ endpoint }: { endpoint: Endpoint }): ReactNode {
  const { name, url, mode, prefix, createdAt, lastActivityAt, disabledAt, disabledReason } =
    endpoint;
  return (
    <Panel>
      <Section
        title={name}
        actions={
          <Writes>
            <ActionButtons actions={actionsOf(endpoint)} />
          </Writes>
        }
      >
        <Stack>
          {disabledAt && (
            <Notice
              tone="warning"
              title={
                <>
                  Disabled <Time value={disabledAt} exact />
                </>
              }
            >
              Reason: <bdi>{disabledReason}</bdi>
            </Notice>
          )}
          <CopyField label="Address" value={url} />
          <Facts
            facts={{
              Mode: MODES[mode].label,
              ...(mode === 'prefix' && { Prefix: <Mono>{prefix}</Mono> }),
              'Last activity': <Time value={lastActivityAt} />,
              Created: <Time value={createdAt} />,
            }}
          />
        </Stack>
      </Section>
    </Panel>
  );
}

export function EndpointsPage(): ReactNode {
  const mine = useQuery({ queryKey: ENDPOINTS_KEY, queryFn: () => api.endpoints.mine.query() });
  return (
    <Page
      title="Relay endpoints"
      description="What one socket sends to an endpoint, the others on it receive."
      actions={
        <Button disabled={impersonating} onClick={() => openDialog(<EndpointDialog />)}>
          New endpoint
        </Button>
      }
      narrow
    >
      <QueryView query={mine}>
        {({ items: endpoints }) =>
          endpoints.length === 0 ? (
            <EmptyState
              title="No endpoints yet"
              hint="Make one for a game or device with a protocol of its own. Any signed-in player who has its address can connect."
            />
          ) : (
            endpoints.map((endpoint) => <EndpointCard key={endpoint.id} endpoint={endpoint} />)
          )
        }
      </QueryView>
    </Page>
  );
}
