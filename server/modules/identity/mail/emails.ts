import { AppError } from '../../../../shared/errors.ts';
import type { SetEmailInput } from '../../../../shared/schemas/mail.ts';
import type { User } from '../../../../shared/schemas/users.ts';
import { fold } from '../../../../shared/text.ts';
import { hashToken } from '../../../base/ids.ts';
import type { Session, Source } from '../../../core/index.ts';
import { requireUnchanged } from '../logins/passwords.ts';
import type { Services } from '../services.ts';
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
      await users.update(tx, user, { email, emailKey, emailVerified: false });
      await linkTokens.withdraw(tx, ['verify', 'forgot'], user.id);
      if (user.emailVerified)
        await mailer.post(tx, user, emailChangedLetter(user.username, site.url));
      return users.get(user.id, tx);
    });
    consoleUpdates.trickle('users');
    return this.welcome(changed);
  }

  /** For an address that has just been given. The caller neither waits nor fails with it. */
  welcome(user: User): User {
    const { jobs, mailer } = this.deps;
    const { id, email } = user;
    if (mailer.enabled && email !== null)
      void jobs.run('verification mail', async () => void (await this.mailLink(id, email)));
    return user;
  }

  async sendVerification(userId: string): Promise<void> {
    const { users, mailer } = this.deps;
    mailer.requireEnabled();
    const { email, emailVerified } = await users.get(userId);
    if (email === null) throw new AppError('CONFLICT', 'This account has no email.');
    if (emailVerified) throw new AppError('CONFLICT', 'This email is verified already.');
    const refusal = await this.mailLink(userId, email);
    if (refusal) throw refusal;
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

  private async mailLink(userId: string, email: string): Promise<AppError | null> {
    const { db, users, linkTokens, mailer } = this.deps;
    const keys = [`verify-for:${userId}`, `verify-to:${mailboxOf(email)}`];
    const refusal = await spendLetter(this.deps, ...keys);
    if (refusal) return refusal;
    await db.write(async (tx) => {
      const user = await users.lock(tx, userId);
      if (user.email !== email) return;
      const link = await linkTokens.issue(tx, 'verify', userId);
      await mailer.post(tx, user, verificationLetter(user.username, link));
    });
    return null;
  }
}
