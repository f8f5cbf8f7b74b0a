import { and, desc, eq, gt, inArray, lte, not } from 'drizzle-orm';
import { fold } from '../../../../shared/text.ts';
import { HOUR } from '../../../../shared/time.ts';
import { newId } from '../../../base/ids.ts';
import type { Lifecycle } from '../../../core/index.ts';
import { refOf, SYSTEM_ACTOR } from '../../../core/index.ts';
import type { Transaction } from '../../../db/database.ts';
import { prune } from '../../../db/prune.ts';
import { FOREVER } from '../../../db/tables/moderation.ts';
import type { Identifiers, UserRow } from '../../identity/index.ts';
import { type BanFacts, banFacts, banInForce, bannedError } from '../../identity/index.ts';
import { isModerated } from '../retention/moderated.ts';
import type { Needs } from '../services.ts';

/** Lets a ban or a mute outlive its account's erasure, holding nothing that can be read back. */
export class BanMarks implements Lifecycle {
  constructor(
    private readonly deps: Needs<
      'db' | 'clock' | 'keys' | 'jobs' | 'users' | 'footprints' | 'personalData'
    >,
  ) {
    deps.users.beforeClaim.add((identifiers) => this.requireUnmarked(identifiers));
    deps.users.onSignUp.add((...signUp) => this.passOnMute(...signUp));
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
    await tx.insert(sanctions).values({
      id: newId(),
      userId: user.id,
      kind: 'mute',
      reason: 'A mute on an earlier account still applies.',
      createdAt: clock.now(),
      createdBy: refOf(SYSTEM_ACTOR),
      expiresAt: mute.mutedUntil === FOREVER ? null : mute.mutedUntil,
    });
    return this.deps.users.update(tx, user, mute);
  }

  start(): void {
    const { db, jobs } = this.deps;
    const { erasedMarks } = db.tables;
    jobs.every('prune ban marks', HOUR, () =>
      prune(db, erasedMarks.hash, not(isModerated(this.deps, erasedMarks.userId))),
    );
  }

  /** Bans that have ended go with the rest of the person's history. */
  private async outlive(tx: Transaction, user: UserRow): Promise<void> {
    const { db, clock, users, footprints } = this.deps;
    const { erasedMarks, bans } = db.tables;
    await tx.delete(bans).where(and(eq(bans.userId, user.id), lte(bans.endsAt, clock.now())));
    await tx.update(bans).set({ note: null }).where(eq(bans.userId, user.id));
    const { id } = db.tables.users;
    // An open case counts, or a reported player could dodge the coming ban by erasing the account.
    if (!(await users.find(and(eq(id, user.id), isModerated(this.deps, id)), tx))) return;
    const deviceIds = (await footprints.of(user.id, 'device', tx)).map(({ value }) => value);
    await tx.insertMany(
      erasedMarks,
      this.hashesOf({ ...user, deviceIds }).map((hash) => ({ hash, userId: user.id })),
    );
  }

  private hashesOf({ email, externalId, guestHash, deviceIds = [] }: Identifiers): string[] {
    const named = [
      email && `email ${fold(email)}`,
      externalId && `external ${externalId}`,
      guestHash && `guest ${guestHash}`,
      ...deviceIds.map((id) => id && `device ${id}`),
    ];
    return named.flatMap((text) => (text ? this.deps.keys.sign('ban-mark', text) : []));
  }
}
