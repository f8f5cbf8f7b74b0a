import { liftInput } from '../../shared/schemas/bans.ts';
import { created, nothing, pageOf } from '../../shared/schemas/common.ts';
import {
  addNoteInput,
  muteInput,
  renameInput,
  timelineEntry,
  timelineInput,
  warnInput,
} from '../../shared/schemas/sanctions.ts';
import { user } from '../../shared/schemas/users.ts';
import { staffProcedure } from './trpc.ts';

const sanctionProcedure = staffProcedure('users.sanction');

/** Part of the `users` router. */
export const sanctionProcedures = {
  warn: sanctionProcedure
    .input(warnInput)
    .output(created)
    .mutation(({ ctx, input }) => ctx.services.sanctions.warn(ctx.actor, input)),

  mute: sanctionProcedure
    .input(muteInput)
    .output(created)
    .mutation(({ ctx, input }) => ctx.services.sanctions.mute(ctx.actor, input)),

  unmute: sanctionProcedure
    .input(liftInput)
    .output(nothing)
    .mutation(({ ctx, input }) => ctx.services.sanctions.unmute(ctx.actor, input)),

  rename: sanctionProcedure
    .input(renameInput)
    .output(user)
    .mutation(({ ctx, input }) => ctx.services.sanctions.rename(ctx.actor, input)),

  addNote: sanctionProcedure
    .input(addNoteInput)
    .output(created)
    .mutation(({ ctx, input }) => ctx.services.sanctions.addNote(ctx.actor, input)),

  timeline: staffProcedure('users.view')
    .input(timelineInput)
    .output(pageOf(timelineEntry))
    .query(({ ctx, input }) => ctx.services.timeline.of(ctx.actor, input)),
};
