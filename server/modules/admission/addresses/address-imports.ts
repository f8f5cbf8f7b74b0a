import { setImmediate as nextTurn } from 'node:timers/promises';
import { and, eq, lt, ne, or } from 'drizzle-orm';
import pLimit from 'p-limit';
import { AppError } from '../../../../shared/errors.ts';
import type {
  AddressImport,
  ImportInput,
  ImportResult,
} from '../../../../shared/schemas/addresses.ts';
import type { Page, PageInput } from '../../../../shared/schemas/common.ts';
import { HOUR, MINUTE, toIso } from '../../../../shared/time.ts';
import { newId } from '../../../base/ids.ts';
import type { Lifecycle } from '../../../core/index.ts';
import { type Actor, refOf } from '../../../core/index.ts';
import type { Transaction } from '../../../db/database.ts';
import { mapPage, readPage } from '../../../db/paging.ts';
import { prune } from '../../../db/prune.ts';
import type { Row } from '../../../db/schema.ts';
import { FOREVER } from '../../../db/tables/moderation.ts';
import type { Services } from '../services.ts';
import { activateImport } from './actions.ts';
import { type Plan, planImport } from './import/plan.ts';
import { REMOVAL_UNDONE_WITHIN_MS } from './inverses.ts';

type ImportRow = Row<'addressImports'>;

const ROWS_A_STEP = 200;
const ABANDONED_AFTER_MS = 5 * MINUTE;

/**
 * An import's rows are written in small transactions and count for nothing until one more, with
 * the audit entry, makes it `active`. Removal is that switch too; the rows are deleted a day later.
 */
export class AddressImports implements Lifecycle {
  /** So that a file sent twice finds its first copy in force. */
  private readonly inTurn = pLimit(1);

  constructor(private readonly deps: Services) {}

  start(): void {
    this.deps.jobs.every('purge address imports', MINUTE, () => this.purge());
  }

  import(actor: Actor, { text, reason, dryRun }: ImportInput): Promise<ImportResult> {
    return this.inTurn(async () => {
      const plan = await planImport(this.deps, actor, text);
      const { bans, ...counts } = plan;
      const importId = dryRun || bans.size === 0 ? null : await this.carryOut(actor, plan, reason);
      return { ...counts, importId, ranges: bans.size };
    });
  }

  async list(input: PageInput): Promise<Page<AddressImport>> {
    const { db, actorNames } = this.deps;
    const imports = db.tables.addressImports;
    const page = await readPage(db.scan, input, {
      select: () => db.scan.select().from(imports).$dynamic(),
      where: ne(imports.status, 'abandoned'),
      orderBy: [imports.id],
      keyOf: (row) => [row.id],
    });
    const named = await actorNames.lookUp(page.items.map((row) => row.createdBy));
    return mapPage(page, (row) => ({
      ...row,
      ranges: row.ranges ?? row.added,
      status: row.status === 'abandoned' ? 'removed' : row.status,
      createdAt: toIso(row.createdAt),
      createdBy: named(row.createdBy),
      removedAt: toIso(row.removedAt),
    }));
  }

  private async carryOut(actor: Actor, plan: Plan, reason: string): Promise<string> {
    const { db, clock } = this.deps;
    const { format, added, duplicates } = plan;
    const row: ImportRow = {
      added,
      ranges: plan.bans.size,
      duplicates,
      skipped: plan.skipped.length,
      id: newId(),
      status: 'importing',
      format,
      reason,
      createdAt: clock.now(),
      createdBy: refOf(actor),
      written: 0,
      writtenAt: clock.now(),
      removedAt: null,
      purged: false,
    };
    await db.write((tx) => tx.insertMany(db.tables.addressImports, [row]));
    await this.stage(row, plan);
    await activateImport.run(this.deps, actor, row);
    return row.id;
  }

  private async stage(row: ImportRow, plan: Plan): Promise<void> {
    const { db, clock } = this.deps;
    const { id: importId, createdAt, createdBy } = row;
    let step: Row<'addressBans'>[] = [];
    let written = 0;
    for (const [range, { reason, expiresAt }] of plan.bans) {
      written += 1;
      step.push({
        // In the file's order, and cheaper than a random id for each row.
        id: `${importId}-${written.toString(36).padStart(4, '0')}`,
        range,
        reason: reason ?? row.reason,
        createdAt,
        createdBy,
        expiresAt,
        liftedAt: null,
        endsAt: expiresAt ?? FOREVER,
        importId,
      });
      if (step.length < ROWS_A_STEP && written < plan.bans.size) continue;
      await db.write(
        async (tx) => {
          await this.advance(tx, importId, { written, writtenAt: clock.now() });
          await tx.insertMany(db.tables.addressBans, step);
        },
        { bulk: true },
      );
      step = [];
      await nextTurn();
    }
  }

  async advance(tx: Transaction, id: string, fields: Partial<ImportRow>): Promise<void> {
    const imports = this.deps.db.tables.addressImports;
    const [row] = await tx
      .update(imports)
      .set(fields)
      .where(and(eq(imports.id, id), eq(imports.status, 'importing')))
      .returning({ id: imports.id });
    if (!row) throw new AppError('CONFLICT', 'The import stalled and was undone. Send it again.');
  }

  /** Deletes the rows of removed imports, and of those that a crash or an error cut short. */
  private async purge(): Promise<void> {
    const { db, clock } = this.deps;
    const { addressImports: imports, addressBans: bans } = db.tables;
    const stalled = and(
      eq(imports.status, 'importing'),
      lt(imports.writtenAt, clock.now() - ABANDONED_AFTER_MS),
    );
    const { id } = imports;
    if ((await db.read.select({ id }).from(imports).where(stalled).limit(1)).length > 0)
      await db.write(async (tx) => tx.update(imports).set({ status: 'abandoned' }).where(stalled));
    const pastUndo = lt(imports.removedAt, clock.now() - REMOVAL_UNDONE_WITHIN_MS - HOUR);
    const ended = await db.read
      .select({ id })
      .from(imports)
      .where(and(or(pastUndo, eq(imports.status, 'abandoned')), eq(imports.purged, false)));
    for (const row of ended) {
      const own = eq(bans.importId, row.id);
      await prune(db, bans.id, own);
      if ((await db.read.select({ id: bans.id }).from(bans).where(own).limit(1)).length > 0) return;
      await db.write(async (tx) => tx.update(imports).set({ purged: true }).where(eq(id, row.id)));
    }
  }
}
