import { eq } from 'drizzle-orm';
import { AppError } from '../../../../shared/errors.ts';
import type { DecideCaseInput } from '../../../../shared/schemas/reports.ts';
import {
  caseDetails,
  caseInput,
  decideCaseInput,
  escalateCaseInput,
} from '../../../../shared/schemas/reports.ts';
import { MINUTE } from '../../../../shared/time.ts';
import { invalidInput } from '../../../base/invalid-input.ts';
import type { Acting } from '../../../core/index.ts';
import { actionsOf, refOf, requireExpected } from '../../../core/index.ts';
import { USER_VIEWS, userTarget } from '../../identity/index.ts';
import { banUser } from '../bans/actions.ts';
import { muteUser, renameUser, warnUser } from '../sanctions/actions.ts';
import type { Services } from '../services.ts';
import { undoDecision, undoEscalation } from './inverses.ts';

const CLAIM_MS = 20 * MINUTE;
const CLAIMS_LAPSE = 'A claim is given up by releasing it, and lapses by itself.';
const UNCLAIMED = { claimedBy: null, claimantId: null, claimedUntil: 0 };

const action = actionsOf<Services>();

/**
 * A claim lasts 20 minutes. This renews the caller's own, and gives up any other that they hold.
 */
export const claimCase = action({
  name: 'case.claim',
  label: 'Case claimed',
  undo: CLAIMS_LAPSE,
  permission: 'cases.work',
  procedure: 'cases.claim',
  route: ['POST /admin/cases/:caseId/claim', 'Claim a case'],
  input: caseInput,
  output: caseDetails,
  async apply({ db, clock, caseQueue }, { tx, actor, input: { caseId } }) {
    const { cases } = db.tables;
    const { row, username } = await caseQueue.workable(tx, actor, caseId);
    const claimantId = actor.id ?? '';
    await tx.update(cases).set(UNCLAIMED).where(eq(cases.claimantId, claimantId));
    const claim = { claimedBy: refOf(actor), claimantId, claimedUntil: clock.now() + CLAIM_MS };
    await tx.update(cases).set(claim).where(eq(cases.id, caseId));
    return {
      target: userTarget({ id: row.userId, username }),
      state: { old: { claimantId: row.claimantId }, new: { claimantId } },
      details: { caseId },
      result: () => caseQueue.get(actor, caseId),
    };
  },
});

export const releaseCase = action({
  name: 'case.release',
  label: 'Case released',
  undo: CLAIMS_LAPSE,
  permission: 'cases.work',
  procedure: 'cases.release',
  route: ['POST /admin/cases/:caseId/release', 'Release a case'],
  input: caseInput,
  async apply({ db, caseQueue }, { tx, actor, input: { caseId } }) {
    const { row, username } = await caseQueue.workable(tx, actor, caseId);
    await tx.update(db.tables.cases).set(UNCLAIMED).where(eq(db.tables.cases.id, caseId));
    return {
      target: userTarget({ id: row.userId, username }),
      state: { old: { claimantId: row.claimantId }, new: { claimantId: null } },
      details: { caseId },
    };
  },
});

/**
 * It goes back to the queue with the note, and only staff with `cases.escalated` can then claim it.
 */
export const escalateCase = action({
  name: 'case.escalate',
  label: 'Case escalated',
  tone: 'warning',
  undo: undoEscalation,
  permission: 'cases.work',
  procedure: 'cases.escalate',
  route: ['POST /admin/cases/:caseId/escalate', 'Escalate a case'],
  input: escalateCaseInput,
  async apply({ db, clock, users, caseQueue }, { tx, actor, input: { caseId, note } }) {
    const { cases } = db.tables;
    const { row } = await caseQueue.workable(tx, actor, caseId);
    if (row.escalation) throw new AppError('CONFLICT', 'This case is already escalated.');
    const user = await users.lock(tx, row.userId);
    const escalationNote = user.erasedAt === null ? note : null;
    const escalation = { by: refOf(actor), at: clock.now() };
    await tx
      .update(cases)
      .set({ ...UNCLAIMED, escalation, escalationNote })
      .where(eq(cases.id, caseId));
    return {
      target: userTarget(user),
      state: { old: { escalated: false }, new: { escalated: true } },
      details: { caseId, note: escalationNote },
    };
  },
});

async function sanction({ input, step }: Acting<DecideCaseInput>, userId: string): Promise<void> {
  const { decision, reason, note, durationSeconds, keepLonger, username } = input;
  if (decision === 'dismiss' || decision === 'uphold') return;
  if (reason === undefined) throw invalidInput('reason', 'is needed for a sanction');
  if (decision === 'warn') return step(warnUser, { userId, reason, note });
  if (decision === 'rename') return step(renameUser, { userId, reason, note, username });
  if (durationSeconds === undefined)
    throw invalidInput('durationSeconds', `is needed for a ${decision}; null is permanent`);
  const terms = { userId, reason, note, durationSeconds };
  return decision === 'mute' ? step(muteUser, { ...terms, keepLonger }) : step(banUser, terms);
}

/**
 * The case closes in one transaction with its sanction. `uphold` means that the reports were right
 * and nothing more is needed. A case that someone else holds answers `CONFLICT`.
 */
export const decideCase = action({
  name: 'case.decide',
  label: 'Case decided',
  tone: 'info',
  undo: undoDecision,
  permission: 'cases.work',
  procedure: 'cases.decide',
  route: ['POST /admin/cases/:caseId/decide', 'Decide a case'],
  input: decideCaseInput,
  output: caseDetails,
  refreshes: USER_VIEWS,
  async apply({ db, clock, users, caseQueue, evidence, news }, acting) {
    const { tx, actor, input } = acting;
    const { caseId, decision } = input;
    const { cases, reports } = db.tables;
    const user = await users.lock(tx, (await caseQueue.workable(tx, actor, caseId)).row.userId);
    // Read again, since a report may have come in before that lock.
    const { reportCount } = (await caseQueue.workable(tx, actor, caseId)).row;
    requireExpected(input.expected, { ...(await users.get(user.id, tx)), reports: reportCount });
    await sanction(acting, user.id);
    const { note = null, reason = null } = user.erasedAt === null ? input : {};
    const closing = { closedAt: clock.now(), decision, decidedBy: refOf(actor), note };
    await tx
      .update(cases)
      .set({ ...UNCLAIMED, ...closing })
      .where(eq(cases.id, caseId));
    const outcome = decision === 'dismiss' ? 'dismissed' : 'upheld';
    const resolved = await tx
      .update(reports)
      .set({ outcome })
      .where(eq(reports.caseId, caseId))
      .returning({ reportId: reports.id, reporterId: reports.reporterId });
    await evidence.scrubClosed(tx, caseId);
    for (const { reportId, reporterId } of resolved)
      if (reporterId !== null)
        await news.keep(tx, reporterId, 'report:resolved', { reportId, outcome });
    return {
      target: userTarget(user),
      state: { old: { decision: null }, new: { decision } },
      details: { caseId },
      reason,
      result: () => caseQueue.get(actor, caseId),
    };
  },
  webhook: ({ state, details }) => ({ event: 'case.decided', data: { ...details, ...state.new } }),
});
