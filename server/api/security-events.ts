import { eventPage, eventsInput, lastHour } from '../../shared/schemas/security.ts';
import { staffProcedure } from './trpc.ts';

/** Part of the `security` router. */
export const eventProcedures = {
  events: staffProcedure('security.view')
    .input(eventsInput.prefault({}))
    .output(eventPage)
    .query(({ ctx, input }) =>
      ctx.services.eventList.list(ctx.actor, { ...input, rowsOnly: ctx.rowsOnly }),
    ),

  lastHour: staffProcedure('security.view')
    .output(lastHour)
    .query(({ ctx }) => ctx.services.eventList.lastHour()),
};
