import { z } from 'zod';
import { actor, pageInput, time } from './common.ts';

export const teamInput = z.object({ from: time, to: time.optional() });
export type TeamInput = z.infer<typeof teamInput>;
export const teamMembersInput = pageInput.extend(teamInput.shape);

/** Shares are from 0 to 1. They and the medians are `null` where there is nothing to count. */
export const teamMember = z.object({
  actor,
  cases: z.number(),
  sanctions: z.number(),
  /** From claiming a case to deciding it. */
  medianDecideSeconds: z.number().nullable(),
  undone: z.number(),
  undoneShare: z.number().nullable(),
  bans: z.number(),
  /** Bans lifted or shortened on appeal. */
  overturned: z.number(),
  overturnedShare: z.number().nullable(),
});
export type TeamMember = z.infer<typeof teamMember>;

export const teamOverview = z.object({
  members: z.array(teamMember),
  desk: z.object({
    openCases: z.number(),
    openAppeals: z.number(),
    oldestOpenedAt: time.nullable(),
    /** From a case's opening to its decision. */
    medianWaitSeconds: z.number().nullable(),
  }),
  /** Spans of 24 hours, counted from `from`. `backlog` is the cases open at a span's end. */
  days: z.array(
    z.object({
      at: time,
      decided: z.number(),
      sanctions: z.number(),
      backlog: z.number(),
      medianWaitSeconds: z.number().nullable(),
    }),
  ),
});
export type TeamOverview = z.infer<typeof teamOverview>;
