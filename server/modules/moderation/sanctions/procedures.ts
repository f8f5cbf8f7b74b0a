import { z } from 'zod';
import {
  ban,
  bulkBanInput,
  bulkPreviewInput,
  bulkResults,
  bulkUnbanInput,
  listBansInput,
} from '../../../../shared/schemas/bans.ts';
import { id, nothing, pageOf } from '../../../../shared/schemas/common.ts';
import { linkedAccount } from '../../../../shared/schemas/links.ts';
import { listMutesInput, mute } from '../../../../shared/schemas/mutes.ts';
import { standing, timelineEntry, timelineInput } from '../../../../shared/schemas/sanctions.ts';
import { userInput } from '../../../../shared/schemas/users.ts';
import { doorsTo } from '../../../core/index.ts';
import type { Services } from '../services.ts';
import { listMutes } from './mute-list.ts';

const door = doorsTo<Services>();

export const procedures = {
  /**
   * Each ban's `history` says who imposed, amended and lifted it. `createdBy` keeps one member of
   * staff's.
   */
  'bans.list': door
    .staff('users.view')
    .meta({ route: ['GET /admin/bans', 'List bans'] })
    .input(listBansInput.prefault({}))
    .output(pageOf(ban))
    .query(({ ctx, input }) =>
      ctx.services.banList.list(ctx.actor, { ...input, rowsOnly: ctx.rowsOnly }),
    ),

  'mutes.list': door
    .staff('users.view')
    .meta({ route: ['GET /admin/mutes', 'List mutes'] })
    .input(listMutesInput.prefault({}))
    .output(pageOf(mute))
    .query(({ ctx, input }) =>
      listMutes(ctx.services, ctx.actor, { ...input, rowsOnly: ctx.rowsOnly }),
    ),

  'bans.preview': door
    .staff('users.ban')
    .meta({ route: ['POST /admin/bulk/preview', 'Preview a bulk ban or unban'] })
    .input(bulkPreviewInput)
    .output(bulkResults)
    .query(({ ctx, input }) => ctx.services.bulkBans.preview(ctx.actor, input)),

  /**
   * It takes up to 500 `userIds`, or an `inviteId` for everyone whom it admitted, 500 a call with
   * `cursor`. Each player gets an audit entry. `users.applyBulk` also closes cases, and is one
   * undo.
   */
  'bans.banMany': door
    .staff('users.ban')
    .meta({ route: ['POST /admin/bulk/ban', 'Ban many players'] })
    .input(bulkBanInput)
    .output(bulkResults)
    .mutation(({ ctx, input }) => ctx.services.bulkBans.ban(ctx.actor, input)),

  /**
   * It selects as `bans.banMany` does. `expected` is by user id, and `bans.preview` gives each
   * `ban`.
   */
  'bans.unbanMany': door
    .staff('users.ban')
    .meta({ route: ['POST /admin/bulk/unban', 'Unban many players'] })
    .input(bulkUnbanInput)
    .output(bulkResults)
    .mutation(({ ctx, input }) => ctx.services.bulkBans.unban(ctx.actor, input)),

  'notices.mine': door.user
    .meta({ route: ['GET /notices', 'Read your warnings and mute'] })
    .output(standing)
    .query(({ ctx: { services, session } }) =>
      services.notices.standingOf(session.userId, !session.impersonator),
    ),

  'notices.acknowledge': door.user
    .meta({ route: ['POST /notices/:noticeId/acknowledge', 'Acknowledge a notice'] })
    .input(z.object({ noticeId: id }))
    .output(nothing)
    .mutation(({ ctx, input }) =>
      ctx.services.notices.acknowledge(ctx.session.userId, input.noticeId),
    ),

  'users.timeline': door
    .staff('users.view')
    .meta({ route: ['GET /admin/users/:userId/timeline', "List a player's history"] })
    .input(timelineInput)
    .output(pageOf(timelineEntry))
    .query(({ ctx, input }) => ctx.services.timeline.of(ctx.actor, input)),

  /**
   * It gives up to 25, strongest first. A shared mailbox is worth 80 points; emails are one mailbox
   * if they differ only by a `+tag`, or at Gmail by dots. A `deviceId` is worth 60, an address 30
   * and an invite 20, and these three are divided by the number of other accounts that share them.
   * An account's last 20 addresses and devices count. An erased account stays linked while it has
   * marks, and sharing an external id or a guest's secret with it is worth 100.
   */
  'users.linked': door
    .staff('users.view')
    .meta({
      route: ['GET /admin/users/:userId/linked-accounts', 'List the accounts linked to a player'],
    })
    .input(userInput)
    .output(z.array(linkedAccount))
    .query(({ ctx, input }) => ctx.services.linkedAccounts.of(input.userId)),
};
