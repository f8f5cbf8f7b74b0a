import { setImmediate as nextTurn } from 'node:timers/promises';
import { and, desc, eq, isNull, type SQL } from 'drizzle-orm';
import { DAY, SECOND } from '../../../../shared/time.ts';
import { bucketOf } from '../../../base/addresses.ts';
import { Hook } from '../../../base/hook.ts';
import { coalesce } from '../../../base/jobs.ts';
import type { Lifecycle } from '../../../core/index.ts';
import type { Reader, Transaction } from '../../../db/database.ts';
import { among } from '../../../db/paging.ts';
import type { Row } from '../../../db/schema.ts';
import type { FootprintKind } from '../../../db/tables/risk.ts';
import type { Needs } from '../services.ts';

type Footprint = Row<'footprints'>;
type Sighting = Pick<Footprint, 'userId' | 'kind' | 'value'>;

const KEPT_OF_A_KIND = 20;
const FLUSH_MS = 5 * SECOND;
const SIGHTINGS_A_WRITE = 200;
const MAX_PENDING = 50_000;

function sightings(
  userId: string,
  address: string | null,
  deviceId: string | undefined,
): Sighting[] {
  return [
    ...(address === null ? [] : [{ userId, kind: 'address', value: bucketOf(address) } as const]),
    ...(deviceId === undefined ? [] : [{ userId, kind: 'device', value: deviceId } as const]),
  ];
}

/** Each account's latest addresses and devices, from sign-ins and from sockets. */
export class Footprints implements Lifecycle {
  /** After the commit, with the users first seen at an address, on a device or with an email. It must not throw. */
  readonly onNew = new Hook<[users: { id: string; createdAt: number }[]]>();
  private pending = new Map<string, Sighting>();
  readonly flush = coalesce(() => this.writePending());

  constructor(private readonly deps: Needs<'db' | 'clock' | 'jobs' | 'personalData'>) {
    const { footprints } = deps.db.tables;
    deps.personalData.onErase.add((tx, { id }) =>
      tx.delete(footprints).where(eq(footprints.userId, id)),
    );
  }

  /** Newest first. */
  async of(
    userId: string,
    kind: FootprintKind,
    from: Reader = this.deps.db.read,
  ): Promise<Footprint[]> {
    const { footprints } = this.deps.db.tables;
    return from
      .select()
      .from(footprints)
      .where(and(eq(footprints.userId, userId), eq(footprints.kind, kind)))
      .orderBy(desc(footprints.lastSeenAt));
  }

  note(
    tx: Transaction,
    userId: string,
    address: string | null,
    deviceId: string | undefined,
  ): Promise<void> {
    return this.store(tx, sightings(userId, address, deviceId), 0);
  }

  /** For admissions, which cannot wait for a write. */
  noteLater(userId: string, address: string, deviceId: string | undefined): void {
    if (this.pending.size >= MAX_PENDING) return;
    for (const seen of sightings(userId, address, deviceId))
      this.pending.set(`${userId} ${seen.kind} ${seen.value}`, seen);
  }

  start(): void {
    this.deps.jobs.every('write footprints', FLUSH_MS, this.flush);
  }

  stop(): Promise<void> {
    return this.flush();
  }

  private async writePending(): Promise<void> {
    const waiting = [...this.pending.values()];
    this.pending = new Map();
    while (waiting.length > 0) {
      const batch = waiting.splice(0, SIGHTINGS_A_WRITE);
      await this.deps.db.write((tx) => this.store(tx, batch, DAY));
      await nextTurn();
    }
  }

  /** One that was seen within `freshMs` is left as it is, which spares most admissions any write. */
  private async store(tx: Transaction, seen: Sighting[], freshMs: number): Promise<void> {
    const { footprints, users } = this.deps.db.tables;
    const now = this.deps.clock.now();
    const rows = await tx
      .select({
        userId: users.id,
        createdAt: users.createdAt,
        kind: footprints.kind,
        value: footprints.value,
        lastSeenAt: footprints.lastSeenAt,
      })
      .from(users)
      .leftJoin(footprints, eq(footprints.userId, users.id))
      .where(
        and(
          among(
            this.deps.db.dialect,
            users.id,
            seen.map(({ userId }) => userId),
          ),
          isNull(users.erasedAt),
        ),
      );
    const rowsOf = new Map<string, typeof rows>();
    for (const row of rows) rowsOf.set(row.userId, [...(rowsOf.get(row.userId) ?? []), row]);
    const fresh: Sighting[] = [];
    const newcomers = new Map<string, number>();
    for (const sighting of seen) {
      const own = rowsOf.get(sighting.userId) ?? [];
      const alike = own
        .filter(({ kind }) => kind === sighting.kind)
        .sort((a, b) => Number(b.lastSeenAt) - Number(a.lastSeenAt));
      const known = alike.find(({ value }) => value === sighting.value);
      if (own[0] === undefined || Number(known?.lastSeenAt) > now - freshMs) continue;
      fresh.push(sighting);
      if (known) continue;
      newcomers.set(sighting.userId, own[0].createdAt);
      for (const { value } of alike.slice(KEPT_OF_A_KIND - 1))
        await tx.delete(footprints).where(this.matching({ ...sighting, value: value ?? '' }));
    }
    if (fresh.length === 0) return;
    await tx.insertMany(
      footprints,
      fresh.map(({ userId, kind, value }) => ({
        userId,
        kind,
        value,
        firstSeenAt: now,
        lastSeenAt: now,
      })),
      { unique: ['userId', 'kind', 'value'], refresh: 'lastSeenAt' },
    );
    const moved = [...newcomers].map(([id, createdAt]) => ({ id, createdAt }));
    if (moved.length > 0) tx.afterCommit(() => this.onNew.run(moved));
  }

  private matching({ userId, kind, value }: Sighting): SQL | undefined {
    const { footprints } = this.deps.db.tables;
    return and(
      eq(footprints.userId, userId),
      eq(footprints.kind, kind),
      eq(footprints.value, value),
    );
  }
}
