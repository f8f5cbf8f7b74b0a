import { inArray } from 'drizzle-orm';
import { CLOSE_CODES } from '../../../../shared/errors.ts';
import { Timings } from '../../../base/timings.ts';
import type { Needs } from '../services.ts';

export type CloseReason = keyof typeof CLOSE_CODES;
export type SocketKind = 'gateway' | 'relay' | 'console';

const BANS_A_READ = 500;

/** Every label starts at zero, so that its first occurrence shows as a rise. */
function byReason(): Record<CloseReason, number> {
  const zeros = Object.keys(CLOSE_CODES).map((reason) => [reason, 0]);
  return Object.fromEntries(zeros) as Record<CloseReason, number>;
}

/** What the gateway counts. These are plain numbers: only a scrape turns them into metrics. */
export class Traffic {
  readonly sockets = { admitting: 0, gateway: 0, relay: 0, console: 0 };
  readonly admissions = { admitted: 0, abandoned: 0, ...byReason() };
  readonly closes = { left: 0, ...byReason() };
  readonly frames = { in: 0, out: 0 };
  readonly banLatency = { account: new Timings(), address: new Timings() };

  constructor(private readonly deps: Needs<'db' | 'clock' | 'jobs'>) {}

  admitted(kind: SocketKind): void {
    this.sockets.admitting -= 1;
    this.sockets[kind] += 1;
    this.admissions.admitted += 1;
  }

  /** `kind` is `null` before a welcome, and `reason` unless the server gave one. */
  closed(kind: SocketKind | null, reason: CloseReason | null): void {
    this.sockets[kind ?? 'admitting'] -= 1;
    if (kind === null) this.admissions[reason ?? 'abandoned'] += 1;
    else this.closes[reason ?? 'left'] += 1;
  }

  closedByAccountBan(bannedAt: number): void {
    this.banLatency.account.add(this.deps.clock.now() - bannedAt);
  }

  /** Takes the times of the closes by ban id. When each ban was made is not kept in memory. */
  closedByAddressBans(closeTimes: Map<string, number[]>): void {
    if (closeTimes.size === 0) return;
    const { db, jobs } = this.deps;
    const { addressBans } = db.tables;
    void jobs.run('time address bans', async () => {
      const bans = await db.read
        .select({ id: addressBans.id, createdAt: addressBans.createdAt })
        .from(addressBans)
        .where(inArray(addressBans.id, [...closeTimes.keys()].slice(0, BANS_A_READ)));
      for (const { id, createdAt } of bans)
        for (const at of closeTimes.get(id) ?? []) this.banLatency.address.add(at - createdAt);
    });
  }
}
