import { z } from 'zod';
import { ALREADY_SENT } from '../../core/index.ts';
import { userActionsOf } from '../identity/index.ts';
import type { Services } from './services.ts';

/** Publishing into another user's own room. */
export const notifyUser = userActionsOf<Services>()({
  name: 'user.notify',
  label: 'Notice sent',
  undo: ALREADY_SENT,
  permission: 'users.notify',
  input: z.custom<{ userId: string; event: string; data: unknown }>(),
  apply: async (_services, { input: { event, data } }) => ({
    state: null,
    details: { event, data },
  }),
});
