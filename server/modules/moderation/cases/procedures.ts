import {
  appeal,
  appealTokenInput,
  appealView,
  createAppealInput,
  listAppealsInput,
} from '../../../../shared/schemas/appeals.ts';
import { created, pageInput, pageOf } from '../../../../shared/schemas/common.ts';
import {
  caseDetails,
  caseInput,
  caseSummary,
  createReportInput,
  listCasesInput,
  listReportsInput,
  nextCaseInput,
  ownReport,
  report,
  reportInput,
  reportSummary,
} from '../../../../shared/schemas/reports.ts';
import { doorsTo } from '../../../core/index.ts';
import type { Services } from '../services.ts';

const door = doorsTo<Services>();

export const procedures = {
  // A mutation, so that the token travels in a body and never in a URL.
  /**
   * The `appealToken` comes in the `details` of `USER_BANNED` and `USER_MUTED`, and in
   * `notices.mine`. It works until 30 days after the sanction ends, also from a banned address.
   * `ban.kind` says whether that is a ban or a mute, and `banned` and `muted` cover later ones too.
   */
  'appeals.view': door.open
    .meta({ route: ['POST /appeals/view', 'Read a ban or a mute, and the answer to its appeal'] })
    .input(appealTokenInput)
    .output(appealView)
    .mutation(({ ctx, input }) => ctx.services.appeals.view(input.appealToken)),

  /**
   * Each ban or mute can be appealed once. To send a player to Gatehouse's own form, open
   * `/play/appeal#` followed by the token. That page keeps the token in its tab until someone signs
   * in or out there.
   */
  'appeals.create': door.open
    .meta({ route: ['POST /appeals', 'Appeal a ban or a mute'] })
    .input(createAppealInput)
    .output(created)
    .mutation(({ ctx, input }) => ctx.services.appeals.create(input)),

  /** `ownBan` says that the caller imposed the sanction. */
  'appeals.list': door
    .staff('users.ban')
    .meta({ route: ['GET /admin/appeals', 'List appeals'] })
    .input(listAppealsInput.prefault({}))
    .output(pageOf(appeal))
    .query(({ ctx, input }) => ctx.services.appeals.list(ctx.actor, input)),

  /**
   * Open cases come by `priority`. That is 1 for each six hours of waiting, plus
   * `2 × (upheld + 1) / (decided + 2)` for each distinct reporter, counted over their earlier
   * cases. A raid's case has a number in `raidAccounts`, and its `player` is the raid's first
   * account.
   */
  'cases.list': door
    .staff('cases.work')
    .meta({ route: ['GET /admin/cases', 'List cases'] })
    .input(listCasesInput.prefault({}))
    .output(pageOf(caseSummary))
    .query(({ ctx, input }) => ctx.services.caseQueue.list(ctx.actor, input)),

  /** It comes with the player and the latest 50 reports. */
  'cases.get': door
    .staff('cases.work')
    .meta({ route: ['GET /admin/cases/:caseId', 'Read a case'] })
    .input(caseInput)
    .output(caseDetails)
    .query(({ ctx, input }) => ctx.services.caseQueue.get(ctx.actor, input.caseId)),

  /** It answers `null` if the queue is empty. */
  'cases.claimNext': door
    .staff('cases.work')
    .meta({ route: ['POST /admin/cases/claim-next', 'Claim the next case in the queue'] })
    .input(nextCaseInput.prefault({}))
    .output(caseDetails.nullable())
    .mutation(({ ctx, input }) => ctx.services.caseQueue.claimNext(ctx.actor, input.skip)),

  /**
   * `category` is any text up to 40 characters. With a `room`, the server copies its chat as
   * evidence. The room is refused unless the reporter can listen to it, or could while that chat
   * was kept.
   */
  'reports.create': door.user
    .meta({ route: ['POST /reports', 'Report a player'] })
    .input(createReportInput)
    .output(created)
    .mutation(({ ctx, input }) => ctx.services.reports.create(ctx.session.userId, input)),

  'reports.mine': door.user
    .meta({ route: ['GET /reports', 'List the reports you made'] })
    .input(pageInput.prefault({}))
    .output(pageOf(ownReport))
    .query(({ ctx, input }) => ctx.services.reports.mine(ctx.session, input)),

  'reports.list': door
    .staff('cases.work')
    .meta({ route: ['GET /admin/cases/:caseId/reports', "List a case's reports"] })
    .input(listReportsInput)
    .output(pageOf(reportSummary))
    .query(({ ctx, input }) => ctx.services.reports.list(ctx.actor, input)),

  /**
   * No procedure changes evidence. Each message is stored with a keyed hash, and `evidence.intact`
   * says whether they still match. `addsEvidence` marks a report that brought new words of the
   * accused.
   */
  'reports.get': door
    .staff('cases.work')
    .meta({ route: ['GET /admin/reports/:reportId', 'Read a report and its evidence'] })
    .input(reportInput)
    .output(report)
    .query(({ ctx, input }) => ctx.services.reports.get(ctx.actor, input.reportId)),
};
