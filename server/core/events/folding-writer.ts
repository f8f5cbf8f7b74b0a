import { setImmediate as nextTurn } from 'node:timers/promises';
import { eq } from 'drizzle-orm';
import { HOUR, MINUTE } from '../../../shared/time.ts';
import { coalesce } from '../../base/jobs.ts';
import type { Tables } from '../../db/schema.ts';
import type { Needs } from '../services.ts';
import { type Origin, originKey, RowShares } from './row-shares.ts';

type FoldedTable = Tables['securityEvents' | 'signInAttempts'];

export interface Fold<Row> extends Origin {
  /** Occurrences with the same key are alike. */
  key: string;
  /** How many alike get rows of their own each minute, before the last row counts the rest. */
  rowsPerKey: number;
  /** Each group has its own budget, so a flood of one kind leaves the others whole. */
  group: string;
  /** The group's budget. Its second half is shared out fairly. Past it, a minute has one row. */
  rowsPerHour: number;
  row(): Row;
  /** A row that counts unlike occurrences, and names no more than they have in common. */
  floodRow(origin: Origin): Row;
}

interface Slot<Row> {
  /** Dropped once stored: only the count changes after that. */
  row: Row | null;
  seq: number | null;
  count: number;
  /** Its place among the rows of its key. */
  place: number;
}

const NOBODY: Origin = { userId: null, address: null };
const WINDOW_MS = MINUTE;
const ROWS_A_WRITE = 250;
const MAX_UNSAVED = 50_000;

/** Writes telemetry in batches, with bounds on the rows and the memory that a flood can take. */
export class FoldingWriter<Table extends FoldedTable, Row extends Table['$inferInsert']> {
  private slots = new Map<string, Slot<Row>>();
  private readonly shares = new Map<string, RowShares>();
  private windowEndsAt = 0;
  private readonly unsaved = new Set<Slot<Row>>();
  private readonly budgets = new Map<string, { rows: number; at: number }>();

  /** Resolves when everything added so far is stored. */
  readonly flush = coalesce(() => this.writeUnsaved());

  constructor(
    private readonly deps: Needs<'db' | 'clock'>,
    private readonly table: Table,
  ) {}

  get pending(): number {
    return this.unsaved.size;
  }

  /** Returns the row if this occurrence began one. */
  add(fold: Fold<Row>): Row | null {
    const now = this.deps.clock.now();
    if (now >= this.windowEndsAt) {
      this.slots = new Map();
      this.shares.clear();
      this.windowEndsAt = now + WINDOW_MS;
    }
    // The database has been away for long. Telemetry is lost before memory is.
    if (this.unsaved.size >= MAX_UNSAVED) return null;

    const alike = this.slots.get(fold.key);
    const place = (alike?.place ?? 0) + 1;
    if (alike && place > fold.rowsPerKey) return this.countIn(alike);

    const budget = this.budgetOf(fold, now);
    // Nobody is counted while rows are plenty, which keeps an ordinary admission cheap.
    const shares = budget.rows < fold.rowsPerHour / 2 ? this.sharesOf(fold.group) : undefined;
    const flooder = shares?.flooder(fold) ?? null;
    const spend = (origin: Origin): boolean => {
      if (budget.rows < 1) return false;
      budget.rows -= 1;
      shares?.spend(origin);
      return true;
    };
    if (flooder === null && spend(fold)) return this.begin(fold.key, fold.row(), place);

    const floodKey = (origin: Origin): string => `flood ${fold.group} ${originKey(origin)}`;
    const own = alike ?? this.slots.get(floodKey(fold));
    const closest = own ?? (flooder && this.slots.get(floodKey(flooder)));
    if (closest) return this.countIn(closest);
    const named = flooder && spend(flooder) ? flooder : NOBODY;
    const slot = this.slots.get(floodKey(named));
    return slot ? this.countIn(slot) : this.begin(floodKey(named), fold.floodRow(named), 1);
  }

  private countIn(slot: Slot<Row>): null {
    slot.count += 1;
    this.unsaved.add(slot);
    return null;
  }

  private begin(key: string, row: Row, place: number): Row {
    const slot = { row, seq: null, count: 1, place };
    this.slots.set(key, slot);
    this.unsaved.add(slot);
    return row;
  }

  private sharesOf(group: string): RowShares {
    const shares = this.shares.get(group) ?? new RowShares();
    this.shares.set(group, shares);
    return shares;
  }

  private budgetOf({ group, rowsPerHour }: Fold<Row>, now: number): { rows: number } {
    const budget = this.budgets.get(group) ?? { rows: rowsPerHour, at: now };
    this.budgets.set(group, budget);
    budget.rows = Math.min(
      rowsPerHour,
      budget.rows + (Math.max(0, now - budget.at) / HOUR) * rowsPerHour,
    );
    budget.at = now;
    return budget;
  }

  private async writeUnsaved(): Promise<void> {
    const slots = [...this.unsaved];
    for (let start = 0; start < slots.length; start += ROWS_A_WRITE) {
      if (start > 0) await nextTurn();
      const batch = slots.slice(start, start + ROWS_A_WRITE);
      for (const slot of batch) this.unsaved.delete(slot);
      try {
        await this.write(batch);
      } catch (error) {
        for (const slot of batch) this.unsaved.add(slot);
        throw error;
      }
    }
  }

  private async write(batch: Slot<Row>[]): Promise<void> {
    const table: FoldedTable = this.table;
    const fresh = batch.filter((slot) => slot.seq === null);
    const rows = fresh.map(({ row, count }) => Object.assign(row as Row, { count }));
    const seqs = await this.deps.db.write(async (tx) => {
      for (const { seq, count } of batch) {
        if (seq !== null) await tx.update(table).set({ count }).where(eq(table.seq, seq));
      }
      return tx.insertMany(this.table, rows);
    });
    fresh.forEach((slot, index) => {
      slot.seq = seqs[index] ?? null;
      slot.row = null;
    });
  }
}
