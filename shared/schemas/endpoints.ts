import { z } from 'zod';
import { ENDPOINT_MODES } from '../vocabulary.ts';
import { id, pageInput, reason, text, time, userRef } from './common.ts';
import { role } from './users.ts';

const name = text(1, 64);
const mode = z.enum(ENDPOINT_MODES);
const prefix = z.string().min(1).max(256);

export const createEndpointInput = z.object({
  name,
  mode: mode.default('json'),
  prefix: prefix.optional(),
});
export type CreateEndpointInput = z.infer<typeof createEndpointInput>;

export const endpointInput = z.object({ endpointId: id });

export const updateEndpointInput = endpointInput.extend(
  z.object({ name, mode, prefix }).partial().shape,
);
export type UpdateEndpointInput = z.infer<typeof updateEndpointInput>;

export const disableEndpointInput = endpointInput.extend({ reason });
export const enableEndpointInput = endpointInput.extend({
  reason: reason.optional(),
  expected: z
    .object({ disabledAt: time.nullable(), disabledReason: z.string().nullable() })
    .partial()
    .optional(),
});
export type EndpointActionInput = z.infer<typeof enableEndpointInput>;

export const listEndpointsInput = pageInput.extend({
  ownerId: id.optional(),
  disabled: z.boolean().optional(),
});
export type ListEndpointsInput = z.infer<typeof listEndpointsInput>;

export const endpoint = z.object({
  id,
  url: z.string(),
  name: z.string(),
  mode,
  prefix: z.string().nullable(),
  owner: userRef.extend({ role }),
  createdAt: time,
  lastActivityAt: time.nullable(),
  disabledAt: time.nullable(),
  disabledReason: z.string().nullable(),
});
export type Endpoint = z.infer<typeof endpoint>;
