import { and, desc, eq, inArray } from 'drizzle-orm';
import { bucketOf } from '../../base/addresses.ts';
import type { Reader, Transaction } from '../../db/database.ts';
import type { Row } from '../../db/schema.ts';
import type { FootprintKind } from '../../db/tables/risk.ts';
import type { Needs } from '../services.ts';

const KEPT_OF_A_KIND = 20;

/** Each account's latest addresses and devices. */
export class Footprints {
  constructor(private readonly deps: Needs<'db' | 'clock' | 'personalData'>) {
    const { footprints } = deps.db.tables;
    deps.personalData.onErase((tx, { id }) =>
      tx.delete(footprints).where(eq(footprints.userId, id)),
    );
  }

  /** Newest first. */
  async of(
    userId: string,
    kind: FootprintKind,
    from: Reader = this.deps.db.read,
  ): Promise<Row<'footprints'>[]> {
    const { footprints } = this.deps.db.tables;
    return from
      .select()
      .from(footprints)
      .where(and(eq(footprints.userId, userId), eq(footprints.kind, kind)))
      .orderBy(desc(footprints.lastSeenAt));
  }

  async note(
    tx: Transaction,
    userId: string,
    address: string,
    deviceId: string | undefined,
  ): Promise<void> {
    await this.noteOne(tx, userId, 'address', bucketOf(address));
    if (deviceId !== undefined) await this.noteOne(tx, userId, 'device', deviceId);
  }

  private async noteOne(
    tx: Transaction,
    userId: string,
    kind: FootprintKind,
    value: string,
  ): Promise<void> {
    const { footprints } = this.deps.db.tables;
    const now = this.deps.clock.now();
    await tx
      .insert(footprints)
      .values({ userId, kind, value, firstSeenAt: now, lastSeenAt: now })
      .onConflictDoUpdate({
        target: [footprints.userId, footprints.kind, footprints.value],
        set: { lastSeenAt: now },
      });
    const others = (await this.of(userId, kind, tx))
      .map((row) => row.value)
      .filter((other) => other !== value);
    const oldest = others.slice(KEPT_OF_A_KIND - 1);
    if (oldest.length === 0) return;
    await tx
      .delete(footprints)
      .where(
        and(
          eq(footprints.userId, userId),
          eq(footprints.kind, kind),
          inArray(footprints.value, oldest),
        ),
      );
  }
}
