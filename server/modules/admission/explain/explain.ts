import { and, desc, eq, gt, inArray } from 'drizzle-orm';
import type { Blocker, ExplainInput, Explanation } from '../../../../shared/schemas/explain.ts';
import {
  SECURITY_EVENT_TYPES,
  type SecurityEventType,
} from '../../../../shared/security-events.ts';
import { DAY } from '../../../../shared/time.ts';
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
    const lockedAt = [...(given ? [] : [null]), ...addresses.map(addressIn)];

    const sockets = await this.socketFindings(found, addresses);
    const rest = await Promise.all([
      ...(found ? [this.ofUser(heldBack.read(found.user.id))] : []),
      ...addresses.map((address) => this.at(address, (from) => heldBack.read(bucketOf(from)))),
      ...addresses.map((address) =>
        this.at(address, (from) => addressLimits.read('failedSignInsPerAddress', from)),
      ),
      found
        ? this.ofUser(this.signInOf(found, lockedAt))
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

  /** What stops only a sign-in. A lock counts if it holds at any of `addresses`; `null` is a stranger's. */
  private async signInOf({ user }: UserWithBan, addresses: (string | null)[]): Promise<Reading[]> {
    const { lockout } = this.deps;
    const locks = await Promise.all(addresses.map((address) => lockout.refusal(user.id, address)));
    const lock = locks.find((refusal) => refusal !== null) ?? null;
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

  /** Newest first, one for each bucket. The address of the latest sign-in counts however old. */
  private async recentAddresses(userId: string): Promise<string[]> {
    const { db, clock, footprints } = this.deps;
    const { securityEvents: events } = db.tables;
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
