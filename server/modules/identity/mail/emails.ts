import { AppError } from '../../../../shared/errors.ts';
import type { SetEmailInput } from '../../../../shared/schemas/mail.ts';
import type { User } from '../../../../shared/schemas/users.ts';
import { fold } from '../../../../shared/text.ts';
import { hashToken } from '../../../base/ids.ts';
import type { Session, Source } from '../../../core/index.ts';
import type { Transaction } from '../../../db/database.ts';
import { requireUnchanged } from '../logins/passwords.ts';
import type { Services } from '../services.ts';
import type { UserRow } from '../users/users.ts';
import { spendLetter } from './allowance.ts';
import { emailChangedLetter, verificationLetter } from './letters.ts';

/** `a+1@…` and `a+2@…` are one mailbox to most providers. */
function mailboxOf(email: string): string {
  return hashToken(fold(email).replace(/\+.*@/, '@'));
}

/** An account's email: setting it, and proving that it is the player's. */
export class Emails {
  constructor(private readonly deps: Services) {}

  /** Links that went to the old address stop working. */
  async set(session: Session, { email, password }: SetEmailInput, source: Source): Promise<User> {
    const { db, site, users, passwords, linkTokens, mailer, consoleUpdates } = this.deps;
    const checked = await passwords.confirm(session, password, source, 'password');
    const emailKey = email === null ? null : fold(email);
    if (emailKey === checked.emailKey) return users.get(checked.id);
    await users.beforeClaim.run({ email });
    const changed = await db.write(async (tx) => {
      const user = await users.lock(tx, checked.id);
      requireUnchanged(user, checked, 'password');
      await tx.lock(`name ${emailKey ?? user.id}`);
      await users.requireFree({ email }, tx);
      const updated = await users.update(tx, user, { email, emailKey, emailVerified: false });
      await linkTokens.withdraw(tx, ['verify', 'forgot'], user.id);
      if (user.emailVerified)
        await mailer.post(tx, user, emailChangedLetter(user.username, site.url));
      await this.welcome(tx, updated);
      return users.get(user.id, tx);
    });
    consoleUpdates.trickle('users');
    return changed;
  }

  /** For an address that `tx` has just given to the user. Past the allowance, nothing is sent. */
  async welcome(tx: Transaction, user: UserRow): Promise<void> {
    if (this.deps.mailer.enabled && user.email !== null) await this.mailLink(tx, user, user.email);
  }

  async sendVerification(userId: string): Promise<void> {
    const { db, users, mailer } = this.deps;
    mailer.requireEnabled();
    await db.write(async (tx) => {
      const user = await users.lock(tx, userId);
      if (user.email === null) throw new AppError('CONFLICT', 'This account has no email.');
      if (user.emailVerified) throw new AppError('CONFLICT', 'This email is verified already.');
      const refusal = await this.mailLink(tx, user, user.email);
      if (refusal) throw refusal;
    });
  }

  async verify(token: string): Promise<void> {
    const { db, users, linkTokens, consoleUpdates } = this.deps;
    const { userId } = await linkTokens.peek('verify', token);
    await db.write(async (tx) => {
      const user = await users.lock(tx, userId ?? '');
      await linkTokens.use(tx, 'verify', token);
      await users.update(tx, user, { emailVerified: true });
    });
    consoleUpdates.trickle('users');
  }

  private async mailLink(tx: Transaction, user: UserRow, email: string): Promise<AppError | null> {
    const { linkTokens, mailer } = this.deps;
    const keys = [`verify-for:${user.id}`, `verify-to:${mailboxOf(email)}`];
    const refusal = await spendLetter(this.deps, ...keys);
    if (refusal) return refusal;
    const link = await linkTokens.issue(tx, 'verify', user.id);
    await mailer.post(tx, user, verificationLetter(user.username, link));
    return null;
  }
}
