import type { SQL } from 'drizzle-orm';
import { and, desc, eq, gt, gte, inArray, lte, not } from 'drizzle-orm';
import type { PgColumn } from 'drizzle-orm/pg-core';
import { HOUR, toIso } from '../../../../shared/time.ts';
import { newId } from '../../../base/ids.ts';
import type { Lifecycle } from '../../../core/index.ts';
import { refOf, SYSTEM_ACTOR } from '../../../core/index.ts';
import type { Reader, Transaction } from '../../../db/database.ts';
import { among } from '../../../db/paging.ts';
import { prune } from '../../../db/prune.ts';
import type { Row } from '../../../db/schema.ts';
import { anyOf, cites } from '../../../db/sweep.ts';
import { FOREVER } from '../../../db/tables/moderation.ts';
import type { Identifiers, UserRow } from '../../identity/index.ts';
import {
  type BanFacts,
  banFacts,
  banInForce,
  bannedError,
  emailKeysOf,
} from '../../identity/index.ts';
import { REPORTABLE_AFTER_ERASURE_MS } from '../../rooms/index.ts';
import { isModerated } from '../retention/moderated.ts';
import type { Needs } from '../services.ts';

type MarkKind = Row<'erasedLinks'>['kind'];
export type Traces = Identifiers & { mailboxKey?: string | null };

/** Lets a ban or a mute outlive its account's erasure, holding nothing that can be read back. */
export class BanMarks implements Lifecycle {
  constructor(
    private readonly deps: Needs<
      | 'db'
      | 'clock'
      | 'keys'
      | 'jobs'
      | 'names'
      | 'users'
      | 'outsideAccounts'
      | 'changes'
      | 'footprints'
      | 'personalData'
    >,
  ) {
    deps.users.beforeClaim.add((identifiers) => this.requireUnmarked(identifiers));
    deps.users.onSignUp.add((...signUp) => this.passOnMute(...signUp));
    deps.outsideAccounts.onLateArrival.add(async (tx, user, deviceId) => {
      await this.requireUnmarked({ deviceIds: [deviceId] });
      return user.mutedUntil > deps.clock.now() ? user : this.passOnMute(tx, user, deviceId);
    });
    deps.personalData.onErase.add((tx, user) => this.outlive(tx, user));
  }

  /** Throws `USER_BANNED` if a new account would share one of these with an erased, banned one. */
  private async requireUnmarked(identifiers: Identifiers): Promise<void> {
    const ban = await this.banOn(identifiers);
    if (ban) throw bannedError(ban, this.deps.clock.now());
  }

  async banOn(identifiers: Identifiers): Promise<BanFacts | undefined> {
    const { db, clock } = this.deps;
    const { erasedMarks, bans } = db.tables;
    const hashes = this.hashesOf(identifiers);
    if (hashes.length === 0) return undefined;
    const [ban] = await db.read
      .select(banFacts(bans))
      .from(erasedMarks)
      .innerJoin(bans, banInForce(bans, erasedMarks.userId, clock.now()))
      .where(inArray(erasedMarks.hash, hashes))
      .limit(1);
    // Anyone can type an email, so the ban's own reason is not given.
    return ban && { ...ban, reason: 'A ban on an earlier account still applies.' };
  }

  /** For each of many, whether an erased account has left a mark of it, and whether that is banned. */
  async markedAmong(from: Reader, all: Identifiers[]): Promise<('banned' | 'erased' | null)[]> {
    const { erasedMarks, bans } = this.deps.db.tables;
    if ((await from.select().from(erasedMarks).limit(1)).length === 0) return all.map(() => null);
    const hashes = all.map((identifiers) => this.hashesOf(identifiers));
    const marks = await from
      .select({ hash: erasedMarks.hash, banId: bans.id })
      .from(erasedMarks)
      .leftJoin(bans, banInForce(bans, erasedMarks.userId, this.deps.clock.now()))
      .where(inArray(erasedMarks.hash, hashes.flat()));
    return hashes.map((own) => {
      const found = marks.filter(({ hash }) => own.includes(hash));
      if (found.length === 0) return null;
      return found.some(({ banId }) => banId !== null) ? 'banned' : 'erased';
    });
  }

  /** For each of these accounts, the erased ones that left a mark of something that it has. */
  async erasedWith(accounts: (Traces & { id: string })[]): Promise<Row<'erasedLinks'>[]> {
    const { dialect, read, tables } = this.deps.db;
    const { erasedMarks } = tables;
    const own = accounts.map((account) => ({ userId: account.id, kinds: this.marksOf(account) }));
    const hashes = own.flatMap(({ kinds }) => [...kinds.keys()]);
    if (hashes.length === 0) return [];
    const marks = await read
      .select()
      .from(erasedMarks)
      .where(among(dialect, erasedMarks.hash, hashes));
    return marks.flatMap(({ hash, userId: erasedId }) =>
      own.flatMap(({ userId, kinds }) => {
        const kind = kinds.get(hash);
        return kind ? { userId, erasedId, kind } : [];
      }),
    );
  }

  /** Mutes a new account that shares an identifier with an erased, muted one, for the time left. */
  private async passOnMute(tx: Transaction, user: UserRow, deviceId?: string): Promise<UserRow> {
    const { db, clock } = this.deps;
    const { erasedMarks, users, sanctions } = db.tables;
    const hashes = this.hashesOf({ ...user, deviceIds: [deviceId] });
    if (hashes.length === 0) return user;
    const [mute] = await tx
      .select({ mutedUntil: users.mutedUntil })
      .from(erasedMarks)
      .innerJoin(users, eq(users.id, erasedMarks.userId))
      .where(and(inArray(erasedMarks.hash, hashes), gt(users.mutedUntil, clock.now())))
      .orderBy(desc(users.mutedUntil))
      .limit(1);
    if (!mute) return user;
    const [id, reason] = [newId(), 'A mute on an earlier account still applies.'];
    const expiresAt = mute.mutedUntil === FOREVER ? null : mute.mutedUntil;
    const { id: userId, externalId } = user;
    await tx.insert(sanctions).values({
      id,
      userId,
      kind: 'mute',
      reason,
      createdAt: clock.now(),
      createdBy: refOf(SYSTEM_ACTOR),
      expiresAt,
    });
    if (externalId !== null) {
      const told = {
        type: 'user.muted',
        externalId,
        id,
        reason,
        expiresAt: toIso(expiresAt),
      } as const;
      await this.deps.changes.record(tx, { type: 'service', userId, told });
    }
    return this.deps.users.update(tx, user, mute);
  }

  start(): void {
    const { db, clock, jobs } = this.deps;
    const { erasedMarks, erasedLinks, users } = db.tables;
    const isOver = (erasedId: PgColumn): SQL => {
      const reportable = gte(users.erasedAt, clock.now() - REPORTABLE_AFTER_ERASURE_MS);
      return not(
        anyOf(isModerated(this.deps, erasedId), cites(db, users.id, erasedId, reportable)),
      );
    };
    jobs.every('prune ban marks', HOUR, async () => {
      await prune(db, erasedMarks.hash, isOver(erasedMarks.userId));
      await prune(db, erasedLinks.erasedId, isOver(erasedLinks.erasedId));
    });
  }

  /**
   * Bans that have ended go with the rest of the person's history. Anyone leaves marks, or a player
   * could dodge a coming ban by erasing the account.
   */
  private async outlive(tx: Transaction, user: UserRow): Promise<void> {
    const { db, clock, names, footprints } = this.deps;
    const { erasedMarks, bans } = db.tables;
    await tx.delete(bans).where(and(eq(bans.userId, user.id), lte(bans.endsAt, clock.now())));
    await tx.update(bans).set({ note: null }).where(eq(bans.userId, user.id));
    const deviceIds = (await footprints.of(user.id, 'device', tx)).map(({ value }) => value);
    const unproved = names.isProved(user) ? {} : { email: null, mailboxKey: null };
    await tx.insertMany(
      erasedMarks,
      [...this.marksOf({ ...user, ...unproved, deviceIds }).keys()].map((hash) => ({
        hash,
        userId: user.id,
      })),
    );
  }

  /** Those that carry a sanction over. Another spelling of a mailbox is only a link. */
  private hashesOf(identifiers: Identifiers): string[] {
    return [...this.marksOf({ ...identifiers, mailboxKey: null }).keys()];
  }

  private marksOf(traces: Traces): Map<string, MarkKind> {
    const { email, mailboxKey, externalId, guestHash, deviceIds = [] } = traces;
    const sources: [MarkKind, label: string, values: (string | null | undefined)[]][] = [
      ['email', 'email', email ? emailKeysOf(email) : []],
      ['email', 'mailbox', [mailboxKey]],
      ['identity', 'external', [externalId]],
      ['identity', 'guest', [guestHash]],
      ['device', 'device', deviceIds],
    ];
    const marks = new Map<string, MarkKind>();
    for (const [kind, label, values] of sources)
      for (const value of values)
        if (value) marks.set(this.deps.keys.sign('ban-mark', `${label} ${value}`), kind);
    return marks;
  }
}
