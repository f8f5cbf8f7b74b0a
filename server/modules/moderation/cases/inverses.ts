import { and, eq, isNull } from 'drizzle-orm';
import { z } from 'zod';
import { AppError } from '../../../../shared/errors.ts';
import { isStaff } from '../../../../shared/permissions.ts';
import type { Past, Plan } from '../../../core/index.ts';
import { inversesOf, personOf, superseded } from '../../../core/index.ts';
import type { Services } from '../services.ts';

const inverse = inversesOf<Services>();
const ofCase = z.object({ caseId: z.string() });

/** The rule of `visibleTo`, for one player. */
async function seenBy(
  { users }: Services,
  { from, targetId }: Past<unknown>,
): Promise<Plan['require']> {
  const { role } = await users.get(targetId, from);
  return (actor) => {
    if (personOf(actor) === targetId || (isStaff(role) && actor.role !== 'admin'))
      throw new AppError(
        'PERMISSION_DENIED',
        'A case about a member of staff is for the other admins.',
      );
  };
}

export const undoDecision = inverse({
  needs: ofCase.extend({ new: z.object({ decision: z.string() }) }),
  supersededBy: ['case.decide'],
  hadStep: (details, before) => before.action === `user.${details.new.decision}`,
  async plan(services, past) {
    const {
      from,
      targetId,
      details: { caseId },
    } = past;
    const { cases, reports } = services.db.tables;
    const [open] = await from
      .select({ id: cases.id })
      .from(cases)
      .where(and(eq(cases.userId, targetId), isNull(cases.closedAt)));
    if (open) return superseded('A new case about this player has been opened since.');
    return {
      lost: 'Reporters who have been told the outcome are told again at the next decision.',
      require: await seenBy(services, past),
      async apply({ tx }) {
        const reopened = { closedAt: null, decision: null, decidedBy: null, note: null };
        await tx.update(cases).set(reopened).where(eq(cases.id, caseId));
        const pending = await tx
          .update(reports)
          .set({ outcome: null })
          .where(eq(reports.caseId, caseId))
          .returning({ id: reports.id, reporterId: reports.reporterId });
        for (const { id, reporterId } of pending)
          if (reporterId !== null) await services.news.withdraw(tx, reporterId, id);
        return {};
      },
    };
  },
});

export const undoEscalation = inverse({
  needs: ofCase,
  supersededBy: ['case.decide'],
  plan: async (services, past) => ({
    require: await seenBy(services, past),
    async apply({ tx }) {
      const { cases } = services.db.tables;
      await tx
        .update(cases)
        .set({ escalation: null, escalationNote: null })
        .where(eq(cases.id, past.details.caseId));
      return {};
    },
  }),
});
