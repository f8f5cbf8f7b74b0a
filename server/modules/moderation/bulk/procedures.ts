import {
  bulkInput,
  bulkOutcome,
  bulkPreview,
  previewBulkInput,
} from '../../../../shared/schemas/bulk.ts';
import { doorsTo } from '../../../core/index.ts';
import type { Services } from '../services.ts';

const door = doorsTo<Services>();

export const procedures = {
  /** `filter` is that of `users.search`, and must narrow the selection. */
  'users.previewBulk': door
    .staff('users.bulk')
    .meta({ route: ['POST /admin/bulk/select', 'Preview a sanction of all players who match'] })
    .input(previewBulkInput)
    .output(bulkPreview)
    .query(({ ctx, input }) => ctx.services.bulkActions.preview(ctx.actor, input)),

  /**
   * It acts on exactly those whom the preview showed, up to 5,000. A longer mute in force stays. It
   * closes each player's case unless a colleague holds it, and a raid's case once all its raiders
   * are dealt with. Each player gets audit entries of their own, and `entryId` names the one that
   * sums them up and undoes them all. If a crash cuts it short there is no such entry, so undo it
   * as a shift.
   */
  'users.applyBulk': door
    .staff('users.bulk')
    .meta({ route: ['POST /admin/bulk/apply', 'Ban, mute, warn or rename all players who match'] })
    .input(bulkInput)
    .output(bulkOutcome)
    .mutation(({ ctx, input }) => ctx.services.bulkActions.apply(ctx.actor, input)),
};
