import { eq } from 'drizzle-orm';
import { z } from 'zod';
import { AppError } from '../../../../shared/errors.ts';
import { appeal, decideAppealInput } from '../../../../shared/schemas/appeals.ts';
import { expiryOf } from '../../../../shared/time.ts';
import { invalidInput } from '../../../base/invalid-input.ts';
import { inversesOf, refOf, requirePermission } from '../../../core/index.ts';
import { userActionsOf } from '../../identity/index.ts';
import { amendBan, unbanUser } from '../bans/actions.ts';
import type { Services } from '../services.ts';

const STATUS_OF = { uphold: 'upheld', shorten: 'shortened', lift: 'lifted' } as const;

const LIFTED_ON_APPEAL = 'Lifted on appeal';
const STEPS: Record<string, string> = { lifted: 'user.unban', shortened: 'user.amend_ban' };

const undoAnswer = inversesOf<Services>()({
  needs: z.object({ appealId: z.string(), new: z.object({ status: z.string() }) }),
  supersededBy: ['user.ban', 'user.unban', 'user.amend_ban'],
  hadStep: ({ new: { status } }, { action, reason }) =>
    action === STEPS[status] && (status === 'shortened' || reason === LIFTED_ON_APPEAL),
  async plan({ db, appeals, news }, { from, targetId, details: { appealId } }) {
    const { ban } = await appeals.find(from, appealId);
    return {
      require(actor) {
        if (ban.createdBy.id === actor.id) requirePermission(actor, 'appeals.own');
      },
      async apply({ tx }) {
        const reopened = {
          status: 'open',
          answer: null,
          decidedAt: null,
          decidedBy: null,
        } as const;
        await tx.update(db.tables.appeals).set(reopened).where(eq(db.tables.appeals.id, appealId));
        await news.withdraw(tx, targetId, appealId);
        await news.undone(tx, targetId, 'appeal');
        return {};
      },
    };
  },
});

export const decideAppeal = userActionsOf<Services>()({
  name: 'appeal.decide',
  label: 'Appeal answered',
  tone: 'info',
  undo: undoAnswer,
  permission: 'users.ban',
  procedure: 'appeals.decide',
  route: ['POST /admin/appeals/:appealId/decide', 'Decide an appeal'],
  input: decideAppealInput,
  output: appeal,
  userOf: async ({ appeals }, { tx, input }) => (await appeals.find(tx, input.appealId)).ban.userId,
  async apply({ db, clock, appeals, news }, { tx, actor, input, step }) {
    const { appealId, answer, decision, durationSeconds = null } = input;
    const { appeal, ban } = await appeals.find(tx, appealId);
    if (appeal.status !== 'open')
      throw new AppError('CONFLICT', 'This appeal has already been answered.');
    if (ban.createdBy.id === actor.id) requirePermission(actor, 'appeals.own');
    const now = clock.now();
    if (decision === 'lift' && ban.endsAt > now)
      await step(unbanUser, { userId: ban.userId, reason: LIFTED_ON_APPEAL });
    if (decision === 'shorten') {
      if ((expiryOf(durationSeconds, now) ?? Infinity) >= ban.endsAt)
        throw invalidInput('durationSeconds', 'must end the ban sooner than it ends now');
      await step(amendBan, { banId: ban.id, durationSeconds });
    }
    const status = STATUS_OF[decision];
    await tx
      .update(db.tables.appeals)
      .set({ status, answer, decidedAt: now, decidedBy: refOf(actor) })
      .where(eq(db.tables.appeals.id, appealId));
    await news.keep(tx, ban.userId, 'moderation:appeal_answered', { appealId, status, answer });
    return {
      state: { old: { status: 'open' }, new: { status } },
      details: { appealId, banId: ban.id, answer, ownBan: ban.createdBy.id === actor.id },
      result: () => appeals.get(actor, appealId),
    };
  },
  webhook: ({ state, details: { appealId, banId, answer } }) => ({
    event: 'appeal.decided',
    data: { appealId, banId, ...state.new },
    personal: { answer },
  }),
});
