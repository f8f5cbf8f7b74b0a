import { eq } from 'drizzle-orm';
import { z } from 'zod';
import {
  disableEndpointInput,
  enableEndpointInput,
  endpoint,
} from '../../../../shared/schemas/endpoints.ts';
import { actionsOf, inversesOf, superseded } from '../../../core/index.ts';
import type { Services } from '../services.ts';

const action = actionsOf<Services>();

const undo = inversesOf<Services>()({
  needs: z.union([
    z.object({ old: z.object({ disabled: z.literal(false) }), disabledFor: z.string().optional() }),
    z.object({ old: z.object({ disabled: z.literal(true) }), disabledFor: z.string() }),
  ]),
  supersededBy: ['endpoint.disable', 'endpoint.enable'],
  async plan({ db: { tables }, endpoints }, { from, targetId: endpointId, details }) {
    const [row] = await from
      .select()
      .from(tables.endpoints)
      .where(eq(tables.endpoints.id, endpointId));
    if (!row) return superseded('The endpoint has been deleted since.');
    return {
      async apply({ tx, actor }) {
        const input = { endpointId, reason: details.disabledFor };
        const { changes } = await endpoints.setDisabled({ tx, actor, input }, details.old.disabled);
        return { changes };
      },
    };
  },
});

const COMMON = { permission: 'endpoints.manage', output: endpoint, undo } as const;

/**
 * Its sockets close, and new ones are refused, with `ENDPOINT_DISABLED`. Banning the owner does the
 * same. It answers `CONFLICT` if the endpoint is disabled already.
 */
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
