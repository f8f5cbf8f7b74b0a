import { eq } from 'drizzle-orm';
import type { SanctionName } from '../../../shared/moderation.ts';
import type { Permission } from '../../../shared/permissions.ts';
import type { CaseDetails, DecideCaseInput } from '../../../shared/schemas/reports.ts';
import { invalidInput } from '../../base/invalid-input.ts';
import type { Transaction } from '../../db/database.ts';
import type { UserRow } from '../accounts/users.ts';
import { type Actor, refOf } from '../audit/actor.ts';
import { type Outcome, type UserWork, userTarget } from '../audit/staff-actions.ts';
import type { Needs } from '../services.ts';
import { UNCLAIMED } from './case-queue.ts';

const PERMISSION: Record<SanctionName, Permission> = {
  warn: 'users.sanction',
  mute: 'users.sanction',
  rename: 'users.sanction',
  ban: 'users.ban',
};

/** Closes a case. The sanction, the closing and both audit entries are one transaction. */
export class CaseDecisions {
  constructor(
    private readonly deps: Needs<
      | 'db'
      | 'clock'
      | 'staff'
      | 'users'
      | 'caseQueue'
      | 'evidence'
      | 'bans'
      | 'sanctions'
      | 'notices'
    >,
  ) {}

  async decide(actor: Actor, input: DecideCaseInput): Promise<CaseDetails> {
    const { staff, users, caseQueue } = this.deps;
    const { caseId, decision } = input;
    await staff.run(actor, 'cases.work', async (tx): Promise<Outcome<void>> => {
      const { row } = await caseQueue.workable(tx, actor, caseId);
      const user = await users.lock(tx, row.userId);
      const sanction =
        decision === 'dismiss' || decision === 'uphold'
          ? []
          : [
              await staff.stepOnUser(
                tx,
                actor,
                PERMISSION[decision],
                user.id,
                this.sanction(actor, decision, input),
              ),
            ];
      await this.close(tx, actor, user, input);
      return {
        action: 'case.decide',
        target: userTarget(user),
        reason: user.erasedAt === null ? input.reason : null,
        details: { caseId, old: { decision: null }, new: { decision } },
        steps: sanction,
        result: undefined,
      };
    });
    return caseQueue.get(actor, caseId);
  }

  private sanction(
    actor: Actor,
    name: SanctionName,
    { reason, note, durationSeconds, username }: DecideCaseInput,
  ): UserWork<unknown> {
    const { bans, sanctions } = this.deps;
    if (reason === undefined) throw invalidInput('reason', 'is needed for a sanction');
    if (name === 'warn') return sanctions.warning(actor, { reason, note });
    if (name === 'rename') return sanctions.renaming(actor, { reason, note, username });
    if (durationSeconds === undefined)
      throw invalidInput('durationSeconds', `is needed for a ${name}; null is permanent`);
    const terms = { reason, note, durationSeconds };
    return name === 'mute' ? sanctions.muting(actor, terms) : bans.banning(actor, terms);
  }

  private async close(
    tx: Transaction,
    actor: Actor,
    user: UserRow,
    { caseId, decision, note }: DecideCaseInput,
  ): Promise<void> {
    const { db, clock, evidence, notices } = this.deps;
    const { cases, reports } = db.tables;
    const outcome = decision === 'dismiss' ? 'dismissed' : 'upheld';
    const closing = {
      closedAt: clock.now(),
      decision,
      decidedBy: refOf(actor),
      note: user.erasedAt === null ? note : null,
    };
    await tx
      .update(cases)
      .set({ ...UNCLAIMED, ...closing })
      .where(eq(cases.id, caseId));
    const resolved = await tx
      .update(reports)
      .set({ outcome })
      .where(eq(reports.caseId, caseId))
      .returning({ reportId: reports.id, reporterId: reports.reporterId });
    await evidence.scrubClosed(tx, caseId);
    for (const { reportId, reporterId } of resolved) {
      if (reporterId !== null)
        notices.tell(tx, reporterId, 'report:resolved', { reportId, outcome });
    }
  }
}
