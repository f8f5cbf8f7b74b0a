import { z } from 'zod';
import { created, nothing } from '../../../../shared/schemas/common.ts';
import {
  acknowledgeInput,
  admission,
  admitInput,
  changesInput,
  judgedLine,
  presenceInput,
  serviceChanges,
  serviceChatInput,
  serviceReportInput,
  snapshot,
  snapshotInput,
} from '../../../../shared/schemas/service.ts';
import { doorsTo } from '../../../core/index.ts';
import type { Services } from '../services.ts';

const door = doorsTo<Services>().key('server');

export const procedures = {
  /**
   * It makes the account on first sight, and runs the gateway's checks without counting an attempt.
   * The address and the device link accounts. A ban's blocker and a mute have an `appealUrl`.
   */
  'service.admit': door
    .meta({ route: ['POST /service/admit', 'Admit a player to your own server'] })
    .input(admitInput)
    .output(admission)
    .mutation(({ ctx, input }) => ctx.services.admissions.admit(input)),

  'service.acknowledge': door
    .meta({ route: ['POST /service/acknowledge', 'Say that a player has seen a notice'] })
    .input(acknowledgeInput)
    .output(nothing)
    .mutation(({ ctx, input }) =>
      ctx.services.admissions.acknowledge(input.externalId, input.noticeId),
    ),

  /**
   * A player counts as online for three minutes after an admission, a line, or a mention in
   * `online`.
   */
  'service.presence': door
    .meta({ route: ['POST /service/presence', 'Say who is still playing, and who has left'] })
    .input(presenceInput)
    .output(nothing)
    .mutation(({ ctx, input }) => ctx.services.admissions.notePresence(input)),

  /**
   * Page through it by passing `nextCursor` as `cursor`. Then follow `service.changes` from the
   * snapshot's `cursor`.
   */
  'service.snapshot': door
    .meta({ route: ['GET /service/snapshot', 'Read the bans, mutes and rules in force'] })
    .input(snapshotInput.prefault({}))
    .output(snapshot)
    .query(({ ctx, input }) => ctx.services.serviceSnapshots.page(input)),

  /**
   * It answers as soon as there is something, or within 55 seconds. Changes come in the order in
   * which they were made, on any node, and none is sent when something runs out. After
   * `snapshot.outdated`, which follows an import, take a new snapshot. Do so too on `CONFLICT`,
   * which a cursor over a day old gets. `user.erased` gives only the account's `id`. Put that
   * player out, since no later ban can name them.
   */
  'service.changes': door
    .meta({ route: ['GET /service/changes', 'Wait for what has changed since a cursor'] })
    .input(changesInput)
    .output(serviceChanges)
    .query(({ ctx, input }) => ctx.services.serviceFeed.since(ctx.actor, input)),

  /**
   * It takes up to 500 lines. A line that is sent again with the same `id` arrives once. Make ids
   * unique across your servers: a line whose id another has taken is answered with a new one.
   */
  'service.chat': door
    .meta({ route: ['POST /service/chat', "Put your game's chat to the rules, and keep it"] })
    .input(serviceChatInput)
    .output(z.array(judgedLine))
    .mutation(({ ctx, input }) => ctx.services.studioChat.take(input.lines)),

  /**
   * With a `room`, it gets that room's kept chat. `evidence` may hold 200 lines of `chat`, 20
   * `links` and 32 KiB of `data`, which the case shows as the studio's. Only `http` and `https`
   * links can be clicked, and erasure finds a line only by the `externalId` of a known account. A
   * report counts toward its reporter's limit, if it has a reporter. One that is sent again with
   * the same `id` arrives once.
   */
  'service.report': door
    .meta({ route: ['POST /service/report', 'Report a player, with your own evidence'] })
    .input(serviceReportInput)
    .output(created)
    .mutation(({ ctx, input }) => ctx.services.studioReports.file(ctx.actor, input)),
};
