import { and, asc, count, eq, gte, inArray, isNotNull, lt, max, min, sql } from 'drizzle-orm';
import { DAY, HOUR, MINUTE } from '../../../../shared/time.ts';
import type { Lifecycle } from '../../../core/index.ts';
import { pagesOf, unindexed } from '../../../db/paging.ts';
import type { ActorRef, MemberWork, WorkDone } from '../../../db/tables/moderation.ts';
import type { Needs } from '../services.ts';
import { SANCTION_ACTIONS } from './pace.ts';

/** The longest span that the team page shows. Older days are not summed up after an upgrade. */
export const MAX_DAYS = 366;
const DAYS_A_RUN = 60;
/** An entry may be committed a little after its time, or by a node whose clock is behind. */
const SETTLED_AFTER_MS = HOUR;
/** A decision just after a span's start may follow a claim from before it. */
const CLAIMS_BEFORE_MS = HOUR;
const CASE_STEPS = ['case.claim', 'case.decide'];

export interface Span {
  from: number;
  to: number;
}

export interface WorkPart extends WorkDone {
  /** Where the times in `sanctionedAfterMs` count from. */
  from: number;
}

export function noWork(actor: ActorRef): MemberWork {
  return { actor, cases: 0, sanctions: 0, bans: 0, decideMs: [] };
}

function startOfDay(at: number): number {
  return at - (at % DAY);
}

interface CaseStep {
  at: number;
  action: string;
  id: string | null;
  details: string | null;
}

/** The case that each member holds, as the log is read in order. */
class Claims {
  private readonly held = new Map<string | null, { caseId: unknown; at: number }>();

  /** For the decision of a case that its author had claimed, returns how long they held it. */
  follow({ at, action, id, details }: CaseStep): number | undefined {
    const { caseId } = JSON.parse(details ?? '{}');
    const claim = this.held.get(id);
    const claimedAt = caseId && claim?.caseId === caseId ? claim?.at : undefined;
    if (action === 'case.claim') this.held.set(id, { caseId, at: claimedAt ?? at });
    else this.held.delete(id);
    return action === 'case.decide' && claimedAt !== undefined ? at - claimedAt : undefined;
  }
}

/** What staff, keys and rules have done, by the audit log. Each finished day is summed up once and stored. */
export class WorkLog implements Lifecycle {
  private nextDay: number | undefined;

  constructor(private readonly deps: Needs<'db' | 'clock' | 'jobs'>) {}

  /** The stored days within a span, and what the log has before and after them. */
  async during({ from, to }: Span): Promise<WorkPart[]> {
    const { scan, tables } = this.deps.db;
    const { day, work } = tables.workDays;
    const days = await scan
      .select({ day, work })
      .from(tables.workDays)
      .where(and(gte(day, from), lt(day, to - DAY + 1)))
      .orderBy(asc(day));
    const [first, last] = [days[0], days.at(-1)];
    if (!first || !last) return [await this.read({ from, to })];
    return [
      await this.read({ from, to: first.day }),
      ...days.map(({ day, work }) => ({ from: day, ...work })),
      await this.read({ from: last.day + DAY, to }),
    ];
  }

  /** How many of a span's sanctions have been undone since, by who gave them. It changes, so it is not stored. */
  undone({ from, to }: Span): Promise<{ actorId: string | null; undone: number }[]> {
    const { scan, tables } = this.deps.db;
    const { auditEntries: entries, undoneEntries: undone } = tables;
    const firstSeq = scan
      .select({ seq: entries.seq })
      .from(entries)
      .where(gte(entries.createdAt, from - SETTLED_AFTER_MS))
      .orderBy(asc(entries.createdAt), asc(entries.seq))
      .limit(1);
    // These expressions make the planner start from the few that were undone.
    const [at, actorId] = [sql`${entries.createdAt} + 0`, unindexed(entries.actorId)];
    return scan
      .select({ actorId: actorId.mapWith(String), undone: count() })
      .from(undone)
      .innerJoin(entries, eq(entries.seq, sql`${undone.seq} + 0`))
      .where(
        and(
          gte(undone.seq, firstSeq),
          gte(at, from),
          lt(at, to),
          inArray(unindexed(entries.action), SANCTION_ACTIONS),
        ),
      )
      .groupBy(actorId);
  }

  start(): void {
    this.deps.jobs.every('sum up days of work', MINUTE, () => this.sumUp(DAYS_A_RUN));
  }

  /** Stores up to `most` finished days, oldest first, so that the stored ones have no gaps. */
  async sumUp(most: number): Promise<void> {
    const { db, clock } = this.deps;
    this.nextDay ??= await this.firstMissingDay();
    for (let n = 0; n < most && this.nextDay + DAY + SETTLED_AFTER_MS <= clock.now(); n += 1) {
      const { from: day, ...work } = await this.read({
        from: this.nextDay,
        to: this.nextDay + DAY,
      });
      await db.write(async (tx) =>
        tx.insert(db.tables.workDays).values({ day, work }).onConflictDoNothing(),
      );
      this.nextDay = day + DAY;
    }
  }

  private async firstMissingDay(): Promise<number> {
    const { db, clock } = this.deps;
    const { workDays, auditEntries: entries } = db.tables;
    const [stored] = await db.scan.select({ day: max(workDays.day) }).from(workDays);
    if (stored?.day) return stored.day + DAY;
    const [oldest] = await db.scan.select({ at: min(entries.createdAt) }).from(entries);
    return startOfDay(Math.max(oldest?.at ?? clock.now(), clock.now() - MAX_DAYS * DAY));
  }

  private async read({ from, to }: Span): Promise<WorkPart> {
    const members = new Map<string | null, MemberWork>();
    const claims = new Claims();
    const sanctionedAfterMs: number[] = [];
    for await (const page of this.entries({ from: from - CLAIMS_BEFORE_MS, to })) {
      for (const entry of page) {
        const { at, action, type, id } = entry;
        const heldMs = CASE_STEPS.includes(action) ? claims.follow(entry) : undefined;
        if (at < from) continue;
        const own = members.get(id) ?? noWork({ type, id });
        members.set(id, own);
        if (action === 'case.decide') own.cases += 1;
        if (heldMs !== undefined) own.decideMs.push(heldMs);
        if (action === 'user.ban') own.bans += 1;
        if (!SANCTION_ACTIONS.includes(action)) continue;
        own.sanctions += 1;
        sanctionedAfterMs.push(at - from);
      }
    }
    return { from, members: [...members.values()], sanctionedAfterMs };
  }

  private entries({ from, to }: Span) {
    const { scan, tables } = this.deps.db;
    const { auditEntries: entries } = tables;
    const { seq, createdAt: at, action, actorType: type, actorId: id, details } = entries;
    return pagesOf({
      select: () => scan.select({ seq, at, action, type, id, details }).from(entries).$dynamic(),
      where: and(
        gte(at, from),
        lt(at, to),
        isNotNull(id),
        inArray(unindexed(action), [...SANCTION_ACTIONS, ...CASE_STEPS]),
      ),
      orderBy: [at, seq],
      keyOf: (row) => [row.at, row.seq],
    });
  }
}
