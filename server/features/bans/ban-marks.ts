import { and, eq, gt, inArray, lte, notExists } from 'drizzle-orm';
import { fold } from '../../../shared/text.ts';
import { HOUR } from '../../../shared/time.ts';
import type { Transaction } from '../../db/database.ts';
import { prune } from '../../db/prune.ts';
import type { UserRow } from '../accounts/users.ts';
import type { Lifecycle, Needs } from '../services.ts';
import { type BanFacts, banFacts, banInForce, bannedError } from './ban-state.ts';

export interface Identifiers {
  email?: string | null;
  externalId?: string | null;
  guestHash?: string | null;
  deviceIds?: (string | undefined)[];
}

/** Lets a ban outlive its account's erasure, holding nothing that can be read back. */
export class BanMarks implements Lifecycle {
  constructor(
    private readonly deps: Needs<'db' | 'clock' | 'keys' | 'jobs' | 'footprints' | 'personalData'>,
  ) {
    deps.personalData.onErase((tx, user) => this.outlive(tx, user));
  }

  /** Throws `USER_BANNED` if a new account would share one of these with an erased, banned one. */
  async requireUnmarked(identifiers: Identifiers): Promise<void> {
    const ban = await this.banOn(identifiers);
    if (ban) throw bannedError(ban, this.deps.clock.now());
  }

  async banOn(identifiers: Identifiers): Promise<BanFacts | undefined> {
    const { db, clock } = this.deps;
    const { banMarks, bans } = db.tables;
    const hashes = this.hashesOf(identifiers);
    if (hashes.length === 0) return undefined;
    const [ban] = await db.read
      .select(banFacts(bans))
      .from(banMarks)
      .innerJoin(bans, eq(bans.id, banMarks.banId))
      .where(and(inArray(banMarks.hash, hashes), gt(bans.endsAt, clock.now())))
      .limit(1);
    // Anyone can type an email, so the ban's own reason is not given.
    return ban && { ...ban, reason: 'A ban on an earlier account still applies.' };
  }

  start(): void {
    const { db, clock, jobs } = this.deps;
    const { banMarks, bans } = db.tables;
    jobs.every('prune ban marks', HOUR, () => {
      const inForce = db.read
        .select({ id: bans.id })
        .from(bans)
        .where(and(eq(bans.id, banMarks.banId), gt(bans.endsAt, clock.now())));
      return prune(db, banMarks.hash, notExists(inForce));
    });
  }

  /** Bans that have ended go with the rest of the person's history. */
  private async outlive(tx: Transaction, user: UserRow): Promise<void> {
    const { db, clock, footprints } = this.deps;
    const { banMarks, bans } = db.tables;
    await tx.delete(bans).where(and(eq(bans.userId, user.id), lte(bans.endsAt, clock.now())));
    const [ban] = await tx
      .select({ id: bans.id })
      .from(bans)
      .where(banInForce(bans, user.id, clock.now()));
    if (!ban) return;
    await tx.update(bans).set({ note: null }).where(eq(bans.id, ban.id));
    const deviceIds = (await footprints.of(user.id, 'device', tx)).map(({ value }) => value);
    await tx.insertMany(
      banMarks,
      this.hashesOf({ ...user, deviceIds }).map((hash) => ({ hash, banId: ban.id })),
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
