import { setImmediate as nextTurn } from 'node:timers/promises';
import { eq } from 'drizzle-orm';
import { HOUR, MINUTE } from '../../../shared/time.ts';
import { coalesce } from '../../base/jobs.ts';
import type { Tables } from '../../db/schema.ts';
import type { Needs } from '../services.ts';

type FoldedTable = Tables['securityEvents' | 'signInAttempts'];

export interface Fold<Row> {
  /** Occurrences with the same key are alike. */
  key: string;
  /** How many alike get rows of their own each minute, before the last row counts the rest. */
  rowsPerKey: number;
  /** Each group has its own budget, so a flood of one kind leaves the others whole. */
  group: string;
  /** The group's budget. Past it, all that comes in a minute shares one `overflowRow`. */
  rowsPerHour: number;
  row(): Row;
  overflowRow(): Row;
}

interface Slot<Row> {
  /** Dropped once stored: only the count changes after that. */
  row: Row | null;
  seq: number | null;
  count: number;
  /** Its place among the rows of its key. */
  place: number;
}

const WINDOW_MS = MINUTE;
const ROWS_A_WRITE = 250;
const MAX_UNSAVED = 50_000;

/** Writes telemetry in batches, with bounds on the rows and the memory that a flood can take. */
export class FoldingWriter<Table extends FoldedTable, Row extends Table['$inferInsert']> {
  private slots = new Map<string, Slot<Row>>();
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
      this.windowEndsAt = now + WINDOW_MS;
    }
    // The database has been away for long. Telemetry is lost before memory is.
    if (this.unsaved.size >= MAX_UNSAVED) return null;

    const alike = this.slots.get(fold.key);
    if ((alike?.place ?? 0) < fold.rowsPerKey && this.spendRow(fold, now)) {
      return this.begin(fold.key, fold.row(), (alike?.place ?? 0) + 1);
    }
    const overflowKey = `overflow ${fold.group}`;
    const slot = alike ?? this.slots.get(overflowKey);
    if (slot === undefined) return this.begin(overflowKey, fold.overflowRow(), 1);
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

  private spendRow({ group, rowsPerHour }: Fold<Row>, now: number): boolean {
    const budget = this.budgets.get(group) ?? { rows: rowsPerHour, at: now };
    this.budgets.set(group, budget);
    budget.rows = Math.min(
      rowsPerHour,
      budget.rows + (Math.max(0, now - budget.at) / HOUR) * rowsPerHour,
    );
    budget.at = now;
    if (budget.rows < 1) return false;
    budget.rows -= 1;
    return true;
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
