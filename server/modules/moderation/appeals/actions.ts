import { eq } from 'drizzle-orm';
import { AppError } from '../../../../shared/errors.ts';
import { appeal, decideAppealInput } from '../../../../shared/schemas/appeals.ts';
import { expiryOf } from '../../../../shared/time.ts';
import { invalidInput } from '../../../base/invalid-input.ts';
import { refOf } from '../../../core/index.ts';
import { userActionsOf } from '../../identity/index.ts';
import { amendBan, unbanUser } from '../bans/actions.ts';
import type { Services } from '../services.ts';

const STATUS_OF = { uphold: 'upheld', shorten: 'shortened', lift: 'lifted' } as const;

export const decideAppeal = userActionsOf<Services>()({
  name: 'appeal.decide',
  label: 'Appeal answered',
  tone: 'info',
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
    const now = clock.now();
    if (decision === 'lift' && ban.endsAt > now)
      await step(unbanUser, { userId: ban.userId, reason: 'Lifted on appeal' });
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
