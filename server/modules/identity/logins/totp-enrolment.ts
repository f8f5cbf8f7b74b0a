import { eq } from 'drizzle-orm';
import { AppError } from '../../../../shared/errors.ts';
import { isStaff } from '../../../../shared/permissions.ts';
import type { RecoveryCodes, TotpEnrolment, TotpStatus } from '../../../../shared/schemas/totp.ts';
import type { Session, Source } from '../../../core/index.ts';
import type { Transaction } from '../../../db/database.ts';
import type { Row } from '../../../db/schema.ts';
import type { Services } from '../services.ts';
import { wrongCode } from './sign-in.ts';

/** Turning TOTP on and off. */
export class TotpEnrolments {
  constructor(private readonly deps: Services) {}

  async status({ userId }: Session): Promise<TotpStatus> {
    const { secondFactor, settings, users } = this.deps;
    const factor = await secondFactor.find(userId, true);
    return {
      enabled: factor !== undefined,
      required: settings.current.requireStaffTotp && isStaff((await users.get(userId)).role),
      recoveryCodesLeft: factor?.recoveryHashes.length ?? 0,
    };
  }

  /** Takes the password, so that a stolen token cannot enrol a stranger's authenticator. */
  async begin(session: Session, password: string, source: Source): Promise<TotpEnrolment> {
    const { db, users, secondFactor, passwords } = this.deps;
    await passwords.confirm(session, password, source, 'password');
    return db.write(async (tx) => {
      const user = await users.lock(tx, session.userId);
      if (await secondFactor.isEnabled(user.id, tx))
        throw new AppError(
          'CONFLICT',
          'TOTP is already on. Turn it off first to change the authenticator.',
        );
      return secondFactor.begin(tx, user.id, user.username);
    });
  }

  confirm(session: Session, code: string, source: Source): Promise<RecoveryCodes> {
    const { db, secondFactor } = this.deps;
    const { logins } = db.tables;
    return this.withCode(session, code, source, false, async (tx, factor) => {
      await tx.update(logins).set({ secondFactor: true }).where(eq(logins.id, session.loginId));
      return { recoveryCodes: await secondFactor.issueRecoveryCodes(tx, factor) };
    });
  }

  renewRecoveryCodes(session: Session, code: string, source: Source): Promise<RecoveryCodes> {
    return this.withCode(session, code, source, true, async (tx, factor) => ({
      recoveryCodes: await this.deps.secondFactor.issueRecoveryCodes(tx, factor),
    }));
  }

  async disable(
    session: Session,
    input: { password: string; code: string },
    source: Source,
  ): Promise<void> {
    const { passwords, secondFactor } = this.deps;
    await passwords.confirm(session, input.password, source, 'password');
    await this.withCode(session, input.code, source, true, (tx) =>
      secondFactor.remove(tx, session.userId),
    );
  }

  /** Wrong codes count against the account, as wrong passwords do. */
  private async withCode<Result>(
    { userId }: Session,
    code: string,
    source: Source,
    confirmed: boolean,
    work: (tx: Transaction, factor: Row<'secondFactors'>) => Promise<Result>,
  ): Promise<Result> {
    const { db, users, secondFactor, changes, events, userLimits } = this.deps;
    const refund = await userLimits.spend('confirm', userId);
    return db.write(async (tx) => {
      await users.lock(tx, userId);
      const factor = await secondFactor.find(userId, confirmed, tx);
      if (!factor)
        throw new AppError(
          'CONFLICT',
          confirmed ? 'TOTP is not on.' : 'No TOTP set-up is under way. Begin one first.',
        );
      if (!(await secondFactor.accept(tx, factor, code))) {
        events.record({
          type: 'mfa_failed',
          message: 'A wrong TOTP code was given.',
          blocked: true,
          userId,
          source,
        });
        throw wrongCode('code');
      }
      const result = await work(tx, factor);
      await changes.record(tx, { type: 'account', userId });
      tx.afterCommit(refund);
      return result;
    });
  }
}
