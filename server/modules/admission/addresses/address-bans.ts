import { setImmediate as nextTurn } from 'node:timers/promises';
import { and, asc, eq, gt, isNull } from 'drizzle-orm';
import pLimit from 'p-limit';
import { AppError } from '../../../../shared/errors.ts';
import type { AddressBanSummary } from '../../../../shared/schemas/addresses.ts';
import { secondsUntil, toIso } from '../../../../shared/time.ts';
import { inSteps } from '../../../base/steps.ts';
import type { Lifecycle } from '../../../core/index.ts';
import { FOREVER } from '../../../db/tables/moderation.ts';
import type { Needs } from '../services.ts';
import { BanIndex, type IndexedBan, inForce } from './ban-index.ts';
import { counted } from './counted.ts';
import { storedRange } from './ranges.ts';

const ROWS_A_READ = 1000;

export function toSummary({ id, range, reason, expiresAt }: IndexedBan): AddressBanSummary {
  return { id, range, reason, expiresAt: toIso(expiresAt) };
}

/** Which addresses staff have banned. Answers come from memory, which follows the change feed. */
export class AddressBans implements Lifecycle {
  private index = new BanIndex();
  /** One update at a time, so that an older read never overwrites a newer one. */
  private readonly inTurn = pLimit(1);

  constructor(private readonly deps: Needs<'db' | 'clock' | 'changes'>) {
    const { changes } = deps;
    changes.on('addressBan', ({ banId }) => this.inTurn(() => this.refreshBan(banId)));
    changes.on('addressImport', ({ importId }) => this.inTurn(() => this.refreshImport(importId)));
    changes.on('missed', () => this.inTurn(() => this.reload()));
  }

  start(): Promise<void> {
    return this.inTurn(() => this.reload());
  }

  /** The bans in force on an address (or an IPv6 /64), the longest-lasting first. */
  covering(address: string): AddressBanSummary[] {
    const now = this.deps.clock.now();
    return this.index
      .covering(storedRange(address).network)
      .filter((ban) => inForce(ban, now))
      .sort((a, b) => (b.expiresAt ?? FOREVER) - (a.expiresAt ?? FOREVER))
      .map(toSummary);
  }

  /** What a client at `address` is told, or `null` if it is not banned. */
  refusal(address: string): AppError | null {
    const [ban] = this.covering(address);
    if (ban === undefined) return null;
    const { id, reason, expiresAt } = ban;
    return new AppError(
      'CONNECTION_REJECTED',
      `This address is banned: ${reason}`,
      { id, reason, expiresAt },
      expiresAt === null ? undefined : secondsUntil(Date.parse(expiresAt), this.deps.clock.now()),
    );
  }

  requireUnbanned(address: string): void {
    const refusal = this.refusal(address);
    if (refusal) throw refusal;
  }

  /** Whether exactly this range is banned until `endsAt` or later. */
  lastsUntil(range: string, endsAt: number): boolean {
    return this.index.ofRange(range).some(({ expiresAt }) => (expiresAt ?? FOREVER) >= endsAt);
  }

  /** How many ranges are banned. */
  count(): number {
    return this.index.count(this.deps.clock.now());
  }

  private async reload(): Promise<void> {
    const { read, tables } = this.deps.db;
    const { id, status } = tables.addressImports;
    const imports = await read
      .select({ id })
      .from(tables.addressImports)
      .where(eq(status, 'active'));
    const index = new BanIndex();
    for (const importId of [null, ...imports.map((row) => row.id)])
      await this.load(index, importId);
    this.index = index;
  }

  private async load(index: BanIndex, importId: string | null): Promise<void> {
    const { db, clock } = this.deps;
    const bans = db.tables.addressBans;
    for (let after: string | undefined = ''; after !== undefined; await nextTurn()) {
      const rows: IndexedBan[] = await db.read
        .select({ id: bans.id, range: bans.range, reason: bans.reason, expiresAt: bans.expiresAt })
        .from(bans)
        .where(
          and(
            importId === null ? isNull(bans.importId) : eq(bans.importId, importId),
            gt(bans.id, after),
            isNull(bans.liftedAt),
            gt(bans.endsAt, clock.now()),
          ),
        )
        .orderBy(asc(bans.id))
        .limit(ROWS_A_READ);
      await inSteps(rows, (row) => index.add(row, importId));
      after = rows[ROWS_A_READ - 1]?.id;
    }
  }

  private async refreshBan(banId: string): Promise<void> {
    const { db } = this.deps;
    const bans = db.tables.addressBans;
    const [ban] = await db.read
      .select()
      .from(bans)
      .where(and(eq(bans.id, banId), counted(db)));
    if (ban?.liftedAt === null) this.index.add(ban, ban.importId);
    else if (ban) this.index.remove(ban, ban.importId);
  }

  private async refreshImport(importId: string): Promise<void> {
    const { read, tables } = this.deps.db;
    const { id, status } = tables.addressImports;
    const [row] = await read.select({ status }).from(tables.addressImports).where(eq(id, importId));
    if (row?.status === 'active') await this.load(this.index, importId);
    else await inSteps(this.index.ofImport(importId), (ban) => this.index.remove(ban, importId));
  }
}
