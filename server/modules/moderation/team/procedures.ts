import { pageOf } from '../../../../shared/schemas/common.ts';
import {
  teamInput,
  teamMember,
  teamMembersInput,
  teamOverview,
} from '../../../../shared/schemas/team.ts';
import { doorsTo } from '../../../core/index.ts';
import type { Services } from '../services.ts';

const door = doorsTo<Services>();

export const procedures = {
  /**
   * The span may be up to 366 days. Time to decide is the median from a claim to its decision, and
   * the wait is the median from a case's opening. Sanctions are warnings, mutes, renames, kicks and
   * bans. A ban is overturned when an appeal lifts or shortens it. The backlog is the cases that
   * were open at the end of each 24 hours.
   */
  'team.overview': door
    .staff('team.view')
    .meta({ route: ['GET /admin/team', 'Read the figures of the team and the desk'] })
    .input(teamInput)
    .output(teamOverview)
    .query(({ ctx, input }) => ctx.services.team.overview(ctx.actor, input)),

  /** A team is small, so there is one page, whatever the limit. */
  'team.members': door
    .staff('team.view')
    .meta({ route: ['GET /admin/team/members', "List each member's figures"] })
    .input(teamMembersInput)
    .output(pageOf(teamMember))
    .query(async ({ ctx, input }) => {
      const { members: items } = await ctx.services.team.overview(ctx.actor, input);
      return { items, nextCursor: null, total: items.length, totalCapped: false };
    }),
};
