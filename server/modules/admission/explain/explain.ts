import { and, desc, eq, gt, inArray, ne } from 'drizzle-orm';
import type { Blocker, ExplainInput, Explanation } from '../../../../shared/schemas/explain.ts';
import {
  SECURITY_EVENT_TYPES,
  type SecurityEventType,
} from '../../../../shared/security-events.ts';
import { DAY, MINUTE } from '../../../../shared/time.ts';
import { bucketOf } from '../../../base/addresses.ts';
import type { Actor, Reading } from '../../../core/index.ts';
import { EventScans } from '../../../core/index.ts';
import {
  FAILURES_TO_LOCK,
  noSuchUser,
  resetRequired,
  type UserWithBan,
} from '../../identity/index.ts';
import type { Services } from '../services.ts';
import { addressIn, type Findings, findingsOf, merged } from './findings.ts';

const RECENT = { ms: DAY, addresses: 5, events: 200 };

/** Events that name a player only once their token was shown. A failed sign-in may be anyone's. */
const OWN_EVENTS: SecurityEventType[] = [
  'auth_success',
  'connection_rejected',
  'rate_limit_exceeded',
];

interface Subject {
  userId?: string;
  /** In its one spelling. */
  address?: string;
}

/** Why a player or an address is refused. It counts nothing. */
export class Explain {
  constructor(private readonly deps: Services) {}

  /** Every rule. Given a player alone, it looks at their recent addresses too. */
  async explain(actor: Actor, input: ExplainInput): Promise<Explanation> {
    const { addressRefs, addressLimits, settings, heldBack } = this.deps;
    const given = input.address === undefined ? null : addressRefs.resolve(actor, input.address);
    const found = await this.find(input.userId);
    const addresses = given ? [given] : found ? await this.recentAddresses(found.user.id) : [];
    const refusedAt = found && !given ? await this.refusedSignIns(found.user.id) : [];
    const signInsFrom = [...new Set([...addresses, ...refusedAt])];

    const sockets = await this.socketFindings(found, addresses);
    const rest = await Promise.all([
      ...(found ? [this.ofUser(heldBack.read(found.user.id))] : []),
      ...addresses.map((address) => this.at(address, (from) => heldBack.read(bucketOf(from)))),
      ...signInsFrom.map((address) =>
        this.at(address, (from) => addressLimits.read('failedSignInsPerAddress', from)),
      ),
      found
        ? this.ofUser(this.signInOf(found, given))
        : this.at(given ?? '', (from) => addressLimits.read('signUpsPerAddress', from)),
    ]);
    const { blockers, counters } = merged([sockets, ...rest]);
    return {
      allowed: blockers.length === 0,
      canConnect: !blockers.some(({ stops }) => stops === 'socket' || stops === 'everything'),
      blockers,
      counters,
      addresses: addresses.map((address) => ({
        ...addressRefs.fields(address),
        exempt: settings.isExempt(addressIn(address)),
      })),
    };
  }

  /** Only what would stop a socket, in the gateway's order, and only for what is named. */
  async socketBlockers({ userId, address }: Subject): Promise<Blocker[]> {
    const found = await this.find(userId);
    return (await this.socketFindings(found, address === undefined ? [] : [address])).blockers;
  }

  private async socketFindings(found: UserWithBan | null, addresses: string[]): Promise<Findings> {
    const { admissionChecks } = this.deps;
    return merged(
      await Promise.all([
        ...addresses.map((address) =>
          this.at(address, (from) => admissionChecks.read('address', from)),
        ),
        ...(found ? [this.ofUser(admissionChecks.read('user', found))] : []),
      ]),
    );
  }

  /** What stops only a sign-in. Without an address, a lock at any counts. */
  private async signInOf({ user }: UserWithBan, address: string | null): Promise<Reading[]> {
    const { lockout } = this.deps;
    const lock = await lockout.refusal(user.id, address && addressIn(address));
    const state = await lockout.stateOf(user.id);
    const count = lock ? Math.max(state.failuresInRow, FAILURES_TO_LOCK) : state.failuresTowardLock;
    const until = lock && Date.parse(String(lock.details?.lockedUntil));
    const readings: Reading[] = [
      { rule: 'lockout', refusal: lock, until, usage: { count, limit: FAILURES_TO_LOCK } },
    ];
    if (user.mustResetPassword)
      readings.push({ rule: 'passwordReset', refusal: resetRequired(), until: null });
    return readings;
  }

  private async at(address: string, read: (from: string) => Promise<Reading[]>): Promise<Findings> {
    return findingsOf(await read(addressIn(address)), this.deps.addressRefs.fields(address));
  }

  private async ofUser(readings: Promise<Reading[]>): Promise<Findings> {
    return findingsOf(await readings, { address: null, addressRef: null });
  }

  private async find(userId: string | undefined): Promise<UserWithBan | null> {
    if (userId === undefined) return null;
    const found = await this.deps.users.byId(userId);
    if (!found) throw noSuchUser();
    return found;
  }

  /** Where a sign-in under this name has just been turned away for its address. */
  private async refusedSignIns(userId: string): Promise<string[]> {
    const { db, clock, signInAttempts } = this.deps;
    const { signInAttempts: attempts } = db.tables;
    await signInAttempts.flush();
    const lately = and(
      eq(attempts.userId, userId),
      gt(attempts.createdAt, clock.now() - 2 * MINUTE),
    );
    const rows = await db.scan
      .selectDistinct({ address: attempts.address })
      .from(attempts)
      .where(and(lately, eq(attempts.outcome, 'rate_limited'), ne(attempts.address, '')))
      .limit(RECENT.addresses);
    return rows.map(({ address }) => address);
  }

  /** Newest first, one for each bucket. The address of the latest sign-in counts however old. */
  private async recentAddresses(userId: string): Promise<string[]> {
    const { db, clock, footprints } = this.deps;
    const { securityEvents: events } = db.tables;
    await this.deps.events.flush();
    const since = clock.now() - RECENT.ms;
    const recent = and(eq(events.userId, userId), gt(events.createdAt, since));
    const seqs = await new EventScans(db).newest(SECURITY_EVENT_TYPES, recent, RECENT.events);
    const latest = await db.scan
      .select({ type: events.type, address: events.address, at: events.createdAt })
      .from(events)
      .where(inArray(events.seq, seqs))
      .orderBy(desc(events.createdAt), desc(events.seq));
    const signIns = (await footprints.of(userId, 'address'))
      .filter(({ lastSeenAt }, index) => index === 0 || lastSeenAt > since)
      .map(({ value, lastSeenAt }) => ({ address: value, at: lastSeenAt }));

    const byBucket = new Map<string, string>();
    const sightings = [...latest.filter(({ type }) => OWN_EVENTS.includes(type)), ...signIns];
    for (const { address } of sightings.sort((a, b) => b.at - a.at)) {
      if (address === null) continue;
      const bucket = bucketOf(addressIn(address));
      // A whole IPv6 address says more than its /64.
      if ((byBucket.get(bucket) ?? bucket) === bucket) byBucket.set(bucket, address);
    }
    return [...byBucket.values()].slice(0, RECENT.addresses);
  }
}
