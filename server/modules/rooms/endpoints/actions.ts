import {
  disableEndpointInput,
  enableEndpointInput,
  endpoint,
} from '../../../../shared/schemas/endpoints.ts';
import { actionsOf } from '../../../core/index.ts';
import type { Services } from '../services.ts';

const action = actionsOf<Services>();
const COMMON = { permission: 'endpoints.manage', output: endpoint } as const;

export const disableEndpoint = action({
  ...COMMON,
  name: 'endpoint.disable',
  label: 'Endpoint disabled',
  tone: 'danger',
  procedure: 'endpoints.disable',
  route: ['POST /admin/endpoints/:endpointId/disable', 'Disable a relay endpoint'],
  input: disableEndpointInput,
  apply: ({ endpoints }, acting) => endpoints.setDisabled(acting, true),
});

export const enableEndpoint = action({
  ...COMMON,
  name: 'endpoint.enable',
  label: 'Endpoint enabled',
  tone: 'good',
  procedure: 'endpoints.enable',
  route: ['POST /admin/endpoints/:endpointId/enable', 'Enable a relay endpoint'],
  input: enableEndpointInput,
  apply: ({ endpoints }, acting) => endpoints.setDisabled(acting, false),
});
