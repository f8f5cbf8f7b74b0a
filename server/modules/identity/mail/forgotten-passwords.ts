import { setImmediate as nextTurn } from 'node:timers/promises';
import type { ForgotPasswordInput } from '../../../../shared/schemas/mail.ts';
import { HOUR } from '../../../../shared/time.ts';
import { bucketOf } from '../../../base/addresses.ts';
import type { Source } from '../../../core/index.ts';
import { tooMany } from '../../../core/index.ts';
import type { Needs } from '../services.ts';
import type { UserRow } from '../users/users.ts';
import { spendLetter } from './allowance.ts';
import { forgotPasswordLetter } from './letters.ts';
import { takesResetMail } from './mailer.ts';

const REQUESTS_AN_HOUR = 10;

/** After a forced reset, only the link that staff made will do. */
function mayRecover(user: UserRow): boolean {
  return takesResetMail(user) && !user.mustResetPassword;
}

export class ForgottenPasswords {
  constructor(
    private readonly deps: Needs<
      'db' | 'clock' | 'jobs' | 'cluster' | 'settings' | 'users' | 'linkTokens' | 'mailer'
    >,
  ) {}

  /** Answers before it looks for the account, so neither the answer nor its timing tells of one. */
  async request({ username }: ForgotPasswordInput, { address, viaKey }: Source): Promise<void> {
    const { clock, jobs, cluster, settings, mailer } = this.deps;
    mailer.requireEnabled();
    if (!viaKey && !settings.isExempt(address)) {
      const { count, resetAt } = await cluster.limiter.hit(
        `forgot-from:${bucketOf(address)}`,
        HOUR,
      );
      if (count > REQUESTS_AN_HOUR)
        throw tooMany('requests from this address', 'forgotPassword', resetAt, clock.now());
    }
    void jobs.run('forgot password', () => nextTurn().then(() => this.mailLink(username)));
  }

  private async mailLink(name: string): Promise<void> {
    const { db, users, linkTokens, mailer } = this.deps;
    const found = (await users.byName(name))?.user;
    if (!found || !mayRecover(found)) return;
    if (await spendLetter(this.deps, `forgot-for:${found.id}`)) return;
    await db.write(async (tx) => {
      const user = await users.lock(tx, found.id);
      if (!mayRecover(user)) return;
      const link = await linkTokens.issue(tx, 'forgot', user.id);
      await mailer.post(tx, user, forgotPasswordLetter(user.username, link));
    });
  }
}
