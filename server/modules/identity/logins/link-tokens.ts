import { and, eq, gt, inArray, lte, type SQL } from 'drizzle-orm';
import { AppError } from '../../../../shared/errors.ts';
import { DAY, HOUR } from '../../../../shared/time.ts';
import { hashToken, randomToken } from '../../../base/ids.ts';
import type { Lifecycle } from '../../../core/index.ts';
import type { Transaction } from '../../../db/database.ts';
import { prune } from '../../../db/prune.ts';
import type { Row } from '../../../db/schema.ts';
import type { LinkPurpose } from '../../../db/tables/accounts.ts';
import type { Needs } from '../services.ts';

export interface Link {
  token: string;
  url: string;
  expiresAt: number;
}

const PAGES: Record<LinkPurpose, string> = {
  setup: '/setup',
  reset: '/play/reset',
  forgot: '/play/reset',
  verify: '/play/verify',
};

type Purposes = LinkPurpose | LinkPurpose[];

function found(row: Row<'linkTokens'> | undefined): Row<'linkTokens'> {
  if (row) return row;
  throw new AppError('AUTH_FAILED', 'This link has expired, was already used, or is incomplete.');
}

/** Single-use links, good for a day. Only a hash of each token is stored. */
export class LinkTokens implements Lifecycle {
  constructor(private readonly deps: Needs<'db' | 'clock' | 'site' | 'jobs' | 'personalData'>) {
    const { linkTokens } = deps.db.tables;
    deps.personalData.onErase.add((tx, { id }) =>
      tx.delete(linkTokens).where(eq(linkTokens.userId, id)),
    );
  }

  /** Replaces the user's earlier link of this purpose. */
  async issue(tx: Transaction, purpose: LinkPurpose, userId: string | null): Promise<Link> {
    const { db, clock, site } = this.deps;
    if (userId !== null) await this.withdraw(tx, purpose, userId);
    const token = randomToken();
    const expiresAt = clock.now() + DAY;
    await tx
      .insert(db.tables.linkTokens)
      .values({ hash: hashToken(token), purpose, userId, expiresAt });
    return { token, url: site.link(PAGES[purpose], token), expiresAt };
  }

  async peek(purpose: Purposes, token: string): Promise<Row<'linkTokens'>> {
    const { read, tables } = this.deps.db;
    const [row] = await read.select().from(tables.linkTokens).where(this.matching(purpose, token));
    return found(row);
  }

  async use(tx: Transaction, purpose: LinkPurpose, token: string): Promise<Row<'linkTokens'>> {
    const [row] = await tx
      .delete(this.deps.db.tables.linkTokens)
      .where(this.matching(purpose, token))
      .returning();
    return found(row);
  }

  /** Without a user, every link of this purpose. */
  async withdraw(tx: Transaction, purpose: Purposes, userId?: string): Promise<void> {
    const { linkTokens } = this.deps.db.tables;
    await tx
      .delete(linkTokens)
      .where(
        and(
          inArray(linkTokens.purpose, [purpose].flat()),
          userId ? eq(linkTokens.userId, userId) : undefined,
        ),
      );
  }

  start(): void {
    const { db, clock, jobs } = this.deps;
    const { linkTokens } = db.tables;
    jobs.every('prune links', HOUR, () =>
      prune(db, linkTokens.hash, lte(linkTokens.expiresAt, clock.now())),
    );
  }

  private matching(purpose: Purposes, token: string): SQL | undefined {
    const { linkTokens } = this.deps.db.tables;
    return and(
      eq(linkTokens.hash, hashToken(token)),
      inArray(linkTokens.purpose, [purpose].flat()),
      gt(linkTokens.expiresAt, this.deps.clock.now()),
    );
  }
}
