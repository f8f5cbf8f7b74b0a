import { AppError } from '../../../../shared/errors.ts';
import { isStaff } from '../../../../shared/permissions.ts';
import type { MailStatus, TestMailResult } from '../../../../shared/schemas/mail.ts';
import { MINUTE, SECOND } from '../../../../shared/time.ts';
import type { Lifecycle } from '../../../core/index.ts';
import type { Transaction } from '../../../db/database.ts';
import type { Needs } from '../services.ts';
import type { UserRow } from '../users/users.ts';
import { type Letter, testLetter } from './letters.ts';
import { STOPPED } from './mail-log.ts';
import { Smtp } from './smtp.ts';

export const QUEUE_LIMIT = 1000;
const AT_ONCE = 4;
const RETRY_DELAYS_MS = [10 * SECOND, MINUTE, 5 * MINUTE];
const MAX_WAIT_MS = 30 * MINUTE;
const OFF = 'This server does not send mail.';

interface Queued {
  id: string;
  address: string;
  letter: Letter;
  queuedAt: number;
  /** `null` while no further attempt is planned. */
  dueAt: number | null;
  attempts: number;
}

/** An address that nobody has proved is trusted with a player's account, but not with staff powers. */
export function takesResetMail({ email, emailVerified, role }: UserRow): boolean {
  return email !== null && (emailVerified || !isStaff(role));
}

/** Sends in the background. The queue is in memory, because letters hold links that are never stored. */
export class Mailer implements Lifecycle {
  private readonly smtp: Smtp | null;
  private readonly waiting = new Set<Queued>();
  private readonly sending = new Set<Queued>();
  private stopped = false;

  constructor(
    private readonly deps: Needs<'config' | 'site' | 'clock' | 'log' | 'jobs' | 'mailLog'>,
  ) {
    this.smtp = deps.config.mail && new Smtp(deps.config.mail, deps.config.publicUrl);
  }

  get enabled(): boolean {
    return this.smtp !== null;
  }

  /** Letters that this node has yet to send or give up on. */
  get depth(): number {
    return this.waiting.size + this.sending.size;
  }

  requireEnabled(): void {
    if (!this.enabled) throw new AppError('CONFLICT', `${OFF} Ask the staff.`);
  }

  status(): MailStatus {
    return { smtp: this.smtp?.settings ?? null, linkBase: this.deps.site.url, queued: this.depth };
  }

  /** Queues the letter once `tx` commits. `false` if mail is off, there is no address, or no room. */
  async post(tx: Transaction, { id: userId, email }: UserRow, letter: Letter): Promise<boolean> {
    const { clock, mailLog } = this.deps;
    if (!this.enabled || email === null) return false;
    if (this.depth >= QUEUE_LIMIT) {
      await mailLog.add(tx, letter.kind, userId, {
        outcome: 'failed',
        error: 'The queue was full.',
      });
      return false;
    }
    const id = await mailLog.add(tx, letter.kind, userId);
    tx.afterCommit(() => {
      const now = clock.now();
      this.waiting.add({ id, address: email, letter, queuedAt: now, dueAt: now, attempts: 0 });
      this.sendDue();
    });
    return true;
  }

  /** One attempt, ahead of the queue, so that the admin sees the mail server's own answer. */
  async test(id: string, address: string): Promise<TestMailResult> {
    const { site, mailLog } = this.deps;
    const failure = this.smtp
      ? await this.smtp.send(address, testLetter(site.url))
      : { message: OFF };
    const error = failure?.message ?? null;
    await mailLog.update(id, { outcome: failure ? 'failed' : 'sent', attempts: 1, error });
    return { sent: failure === null, error };
  }

  start(): void {
    if (this.enabled) this.deps.jobs.every('retry mail', SECOND, () => this.sendDue());
  }

  async stop(): Promise<void> {
    this.stopped = true;
    for (const { id } of [...this.waiting, ...this.sending])
      await this.deps.mailLog.update(id, STOPPED);
  }

  private sendDue(): void {
    const { smtp } = this;
    const { clock, jobs } = this.deps;
    for (const item of this.waiting) {
      if (smtp === null || this.stopped || this.sending.size >= AT_ONCE) return;
      if (item.dueAt === null || item.dueAt > clock.now()) continue;
      item.dueAt = null;
      this.waiting.delete(item);
      this.sending.add(item);
      void jobs.run('send mail', () =>
        this.attempt(smtp, item).finally(() => {
          this.sending.delete(item);
          if (item.dueAt !== null) this.waiting.add(item);
          this.sendDue();
        }),
      );
    }
  }

  private async attempt(smtp: Smtp, item: Queued): Promise<void> {
    const { clock, log, mailLog } = this.deps;
    const { id, address, letter } = item;
    // Erasure, on any node, takes the entry away. A database outage need not stop the letter.
    if (!(await mailLog.has(id).catch(() => true))) return;
    if (clock.now() - item.queuedAt > MAX_WAIT_MS)
      return mailLog.update(id, { outcome: 'failed', error: 'It waited too long in the queue.' });

    const failure = await smtp.send(address, letter);
    if (this.stopped) return;
    const delay = failure?.permanent ? undefined : RETRY_DELAYS_MS[item.attempts];
    const attempts = ++item.attempts;
    if (failure === null) return mailLog.update(id, { outcome: 'sent', attempts, error: null });

    // The error may name the recipient, so it stays where erasure can reach it.
    if (delay === undefined)
      log.warn({ kind: letter.kind, attempts }, 'Mail was not sent; the Mail page says why');
    else item.dueAt = clock.now() + delay;
    const outcome = delay === undefined ? 'failed' : 'queued';
    await mailLog.update(id, { outcome, attempts, error: failure.message });
  }
}
