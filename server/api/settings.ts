import { presets } from '../../shared/schemas/sanctions.ts';
import { settings, updateSettingsInput } from '../../shared/schemas/settings.ts';
import { router, staffProcedure } from './trpc.ts';

export const settingsRouter = router({
  get: staffProcedure('settings.manage')
    .output(settings)
    .query(({ ctx }) => ctx.services.settings.current),

  presets: staffProcedure('users.sanction')
    .output(presets)
    .query(({ ctx }) => ctx.services.settings.current.presets),

  update: staffProcedure('settings.manage')
    .input(updateSettingsInput)
    .output(settings)
    .mutation(({ ctx, input }) => ctx.services.settings.update(ctx.actor, input)),
});
