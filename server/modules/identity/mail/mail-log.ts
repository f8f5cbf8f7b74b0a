import { eq, lt } from 'drizzle-orm';
import type { Page, PageInput } from '../../../../shared/schemas/common.ts';
import type { MailEntry } from '../../../../shared/schemas/mail.ts';
import { DAY, HOUR, toIso } from '../../../../shared/time.ts';
import { newId } from '../../../base/ids.ts';
import type { Lifecycle } from '../../../core/index.ts';
import type { Transaction } from '../../../db/database.ts';
import { mapPage, readPage } from '../../../db/paging.ts';
import { prune } from '../../../db/prune.ts';
import type { Row } from '../../../db/schema.ts';
import type { Needs } from '../services.ts';

const KEPT_MS = 30 * DAY;
/** No attempt takes this long, so a letter that is not in the queue by then is lost. */
const LOST_AFTER_MS = HOUR;

export type Progress = Pick<Row<'mailLog'>, 'outcome' | 'error'> & { attempts?: number };

const STOPPED: Progress = {
  outcome: 'failed',
  error: 'The server stopped before this was sent.',
};

/** What became of each letter. It holds neither the text nor the link. */
export class MailLog implements Lifecycle {
  constructor(
    private readonly deps: Needs<'db' | 'clock' | 'jobs' | 'personalData' | 'consoleUpdates'>,
  ) {
    const { mailLog } = deps.db.tables;
    deps.personalData.onErase.add((tx, { id }) => tx.delete(mailLog).where(eq(mailLog.userId, id)));
  }

  async add(
    tx: Transaction,
    kind: MailEntry['kind'],
    userId: string | null,
    progress: Progress = { outcome: 'queued', error: null },
  ): Promise<string> {
    const { db, clock, consoleUpdates } = this.deps;
    const id = newId();
    await tx
      .insert(db.tables.mailLog)
      .values({ id, createdAt: clock.now(), kind, userId, attempts: 0, ...progress });
    tx.afterCommit(() => consoleUpdates.trickle('mail'));
    return id;
  }

  async update(tx: Transaction, id: string, progress: Progress): Promise<void> {
    const { db, consoleUpdates } = this.deps;
    const { mailLog } = db.tables;
    await tx.update(mailLog).set(progress).where(eq(mailLog.id, id));
    tx.afterCommit(() => consoleUpdates.trickle('mail'));
  }

  async list(input: PageInput): Promise<Page<MailEntry>> {
    const { scan, tables } = this.deps.db;
    const { mailLog, mailQueue, users } = tables;
    const page = await readPage(scan, input, {
      select: () =>
        scan
          .select({
            entry: mailLog,
            user: { id: users.id, username: users.username },
            waiting: mailQueue.id,
          })
          .from(mailLog)
          .leftJoin(users, eq(users.id, mailLog.userId))
          .leftJoin(mailQueue, eq(mailQueue.id, mailLog.id))
          .$dynamic(),
      countFrom: () => scan.select({ id: mailLog.id }).from(mailLog).$dynamic(),
      where: undefined,
      orderBy: [mailLog.createdAt, mailLog.id],
      keyOf: ({ entry }) => [entry.createdAt, entry.id],
    });
    const lostBefore = this.deps.clock.now() - LOST_AFTER_MS;
    return mapPage(page, ({ entry, user, waiting }) => ({
      ...entry,
      ...(entry.outcome === 'queued' && !waiting && entry.createdAt < lostBefore ? STOPPED : {}),
      createdAt: toIso(entry.createdAt),
      user,
    }));
  }

  start(): void {
    const { db, clock, jobs } = this.deps;
    const { mailLog } = db.tables;
    jobs.every('prune the mail log', HOUR, () =>
      prune(db, mailLog.id, lt(mailLog.createdAt, clock.now() - KEPT_MS)),
    );
  }
}
