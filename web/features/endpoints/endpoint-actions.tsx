import { IconPlugConnected, IconPlugConnectedX } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import type { Endpoint } from '../../../shared/schemas/endpoints.ts';
import { api } from '../../client/api.ts';
import type { Viewer } from '../../client/session.ts';
import { ActionDialog } from '../../ui/ActionDialog.tsx';
import type { Action } from '../../ui/actions.tsx';
import { openDialog } from '../../ui/Dialog.tsx';

function DisableDialog({ id, name }: Endpoint): ReactNode {
  return (
    <ActionDialog
      title={`Disable ${name}`}
      description="Closes its connections and refuses new ones, until an admin enables it."
      confirmLabel="Disable"
      danger
      reason={{ hint: 'Its owner sees this.' }}
      onConfirm={({ reason }) => api.endpoints.disable.mutate({ endpointId: id, reason })}
      done={`Disabled ${name}`}
    />
  );
}

function EnableDialog({ id, name, disabledAt, disabledReason }: Endpoint): ReactNode {
  return (
    <ActionDialog
      title={`Enable ${name}`}
      description="It accepts connections again, unless its owner is banned."
      confirmLabel="Enable"
      reason={{ optional: true }}
      expected={{ disabledAt, disabledReason }}
      onConfirm={({ reason, expected }) =>
        api.endpoints.enable.mutate({ endpointId: id, reason: reason || undefined, expected })
      }
      done={`Enabled ${name}`}
    />
  );
}

export function endpointActions(viewer: Viewer, endpoint: Endpoint): Action[] {
  if (!viewer.reaches('endpoint.disable', endpoint.owner)) return [];
  return [
    {
      label: 'Disable',
      icon: IconPlugConnectedX,
      danger: true,
      hidden: endpoint.disabledAt !== null,
      run: () => openDialog(<DisableDialog {...endpoint} />),
    },
    {
      label: 'Enable',
      icon: IconPlugConnected,
      hidden: endpoint.disabledAt === null,
      run: () => openDialog(<EnableDialog {...endpoint} />),
    },
  ];
}
