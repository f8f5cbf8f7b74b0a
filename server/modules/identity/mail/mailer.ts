import { AppError } from '../../../../shared/errors.ts';
import { isStaff } from '../../../../shared/permissions.ts';
import type { MailStatus, TestMailResult } from '../../../../shared/schemas/mail.ts';
import { MINUTE, SECOND } from '../../../../shared/time.ts';
import { coalesce } from '../../../base/jobs.ts';
import type { Lifecycle } from '../../../core/index.ts';
import type { Transaction } from '../../../db/database.ts';
import type { Needs } from '../services.ts';
import type { UserRow } from '../users/users.ts';
import { type Letter, testLetter } from './letters.ts';
import { LEASE_MS, MAX_WAIT_MS, type Queued } from './mail-queue.ts';
import { Smtp } from './smtp.ts';

const AT_ONCE = 4;
const RETRY_DELAYS_MS = [10 * SECOND, MINUTE, 5 * MINUTE];
const OFF = 'This server does not send mail.';

/** An address that nobody has proved is trusted with a player's account, but not with staff powers. */
export function takesResetMail({ email, emailVerified, role }: UserRow): boolean {
  return email !== null && (emailVerified || !isStaff(role));
}

/** Sends what is in the queue, in the background. */
export class Mailer implements Lifecycle {
  private readonly smtp: Smtp | null;
  private readonly sending = new Set<string>();
  private readonly sendDue = coalesce(() => this.claimDue());
  private running = false;

  constructor(
    private readonly deps: Needs<
      'config' | 'db' | 'site' | 'clock' | 'log' | 'jobs' | 'mailLog' | 'mailQueue'
    >,
  ) {
    this.smtp = deps.config.mail && new Smtp(deps.config.mail, deps.config.publicUrl);
  }

  get enabled(): boolean {
    return this.smtp !== null;
  }

  requireEnabled(): void {
    if (!this.enabled) throw new AppError('CONFLICT', `${OFF} Ask the staff.`);
  }

  async status(): Promise<MailStatus> {
    const { site, mailQueue } = this.deps;
    const queued = await mailQueue.depth();
    return { smtp: this.smtp?.settings ?? null, linkBase: site.url, queued };
  }

  /** Queues the letter as part of `tx`. `false` if mail is off, there is no address, or no room. */
  async post(tx: Transaction, { id, email }: UserRow, letter: Letter): Promise<boolean> {
    if (!this.enabled || email === null) return false;
    tx.afterCommit(() => this.wake());
    return this.deps.mailQueue.add(tx, id, { address: email, letter });
  }

  /** One attempt, ahead of the queue, so that the admin sees the mail server's own answer. */
  async test(id: string, address: string): Promise<TestMailResult> {
    const { db, site, mailLog } = this.deps;
    const failure = this.smtp
      ? await this.smtp.send(address, testLetter(site.url))
      : { message: OFF };
    const error = failure?.message ?? null;
    const outcome = failure ? 'failed' : 'sent';
    await db.write((tx) => mailLog.update(tx, id, { outcome, attempts: 1, error }));
    return { sent: failure === null, error };
  }

  start(): void {
    const { jobs, mailQueue } = this.deps;
    if (!this.enabled) return;
    this.running = true;
    jobs.every('hold mail', LEASE_MS / 4, () => mailQueue.renew([...this.sending]));
    jobs.every('find due mail', SECOND, this.sendDue);
  }

  async stop(): Promise<void> {
    this.running = false;
  }

  private wake(): void {
    void this.deps.jobs.run('find due mail', this.sendDue);
  }

  private async claimDue(): Promise<void> {
    const { smtp } = this;
    const { jobs, mailQueue } = this.deps;
    while (smtp !== null && this.running && this.sending.size < AT_ONCE) {
      const item = await mailQueue.claim([...this.sending]);
      if (item === null) return;
      this.sending.add(item.id);
      void jobs.run('send mail', () =>
        this.attempt(smtp, item).finally(() => {
          this.sending.delete(item.id);
          this.wake();
        }),
      );
    }
  }

  private async attempt(smtp: Smtp, item: Queued): Promise<void> {
    const { clock, log, mailQueue } = this.deps;
    const { kind, attempts, queuedAt } = item;
    const envelope = mailQueue.open(item);
    if (envelope === null) return mailQueue.settle(item, { error: 'It was damaged in the queue.' });
    if (clock.now() - queuedAt > MAX_WAIT_MS)
      return mailQueue.settle(item, { error: 'It waited too long in the queue.' });

    const failure = await smtp.send(envelope.address, envelope.letter);
    // The database has closed. The lease runs out, as after a crash.
    if (!this.running) return;
    if (failure === null) return mailQueue.settle(item, { attempts, error: null });

    const delay = failure.permanent ? undefined : RETRY_DELAYS_MS[attempts - 1];
    // The error may name the recipient, so it stays where erasure can reach it.
    if (delay === undefined)
      log.warn({ kind, attempts }, 'Mail was not sent; the Mail page says why');
    await mailQueue.settle(item, { attempts, error: failure.message }, delay);
  }
}
