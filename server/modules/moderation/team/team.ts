import { and, count, eq, gte, inArray, isNotNull, isNull, lt, sql } from 'drizzle-orm';
import type { TeamInput, TeamMember, TeamOverview } from '../../../../shared/schemas/team.ts';
import { DAY, SECOND, toIso } from '../../../../shared/time.ts';
import { invalidInput } from '../../../base/invalid-input.ts';
import type { Actor } from '../../../core/index.ts';
import type { Reader } from '../../../db/database.ts';
import type { PageQuery, Rows } from '../../../db/paging.ts';
import { readRows, unindexed } from '../../../db/paging.ts';
import { prepared } from '../../../db/prepared.ts';
import type { Row, Tables } from '../../../db/schema.ts';
import type { ActorRef } from '../../../db/tables/moderation.ts';
import { visibleTo } from '../cases/visibility.ts';
import type { Needs } from '../services.ts';
import { SANCTION_ACTIONS } from './pace.ts';

const MAX_DAYS = 366;
const ROWS_A_READ = 1000;

interface Span {
  from: number;
  to: number;
}

class Work {
  cases = 0;
  sanctions = 0;
  undone = 0;
  bans = 0;
  overturned = 0;
  decideMs: number[] = [];
  claim?: { caseId: unknown; at: number };
  constructor(readonly actor: ActorRef) {}
}

type Works = Map<string | null, Work>;

function workOf(works: Works, actor: ActorRef): Work {
  const work = works.get(actor.id) ?? new Work(actor);
  works.set(actor.id, work);
  return work;
}

function sanctionCounts({ auditEntries: entries, undoneEntries: undone }: Tables) {
  const { createdAt: at, action, actorType: type, actorId: id } = entries;
  return prepared('sanction_counts', (from: Reader) =>
    from
      .select({ type, id, action, total: count(), undone: count(undone.seq) })
      .from(entries)
      .leftJoin(undone, eq(undone.seq, entries.seq))
      .where(
        and(
          gte(at, sql.placeholder('from')),
          lt(at, sql.placeholder('to')),
          isNotNull(id),
          inArray(action, SANCTION_ACTIONS),
        ),
      )
      .groupBy(type, id, action),
  );
}

function medianSeconds(ms: number[]): number | null {
  const middle = ms.toSorted((a, b) => a - b).slice((ms.length - 1) >> 1, (ms.length >> 1) + 1);
  return ms.length === 0
    ? null
    : Math.round(middle.reduce((a, b) => a + b) / middle.length / SECOND);
}

function share(part: number, whole: number): number | null {
  return whole === 0 ? null : Math.round((1000 * part) / whole) / 1000;
}

async function* pagesOf<Row>(query: PageQuery<Row>): AsyncGenerator<Row[]> {
  let cursor: string | null = null;
  do {
    const page: Rows<Row> = await readRows(
      { cursor, limit: ROWS_A_READ },
      { ...query, direction: 'asc' },
    );
    yield page.items;
    cursor = page.nextCursor;
  } while (cursor !== null);
}

/** The figures of the team page. They are worked out from the audit log and the cases. */
export class Team {
  private readonly sanctionCounts: ReturnType<typeof sanctionCounts>;

  constructor(private readonly deps: Needs<'db' | 'clock' | 'actorNames'>) {
    this.sanctionCounts = sanctionCounts(deps.db.tables);
  }

  async overview(viewer: Actor, input: TeamInput): Promise<TeamOverview> {
    const from = Date.parse(input.from);
    const to = Math.min(input.to ? Date.parse(input.to) : Infinity, this.deps.clock.now() + 1);
    if (to - from > MAX_DAYS * DAY)
      throw invalidInput('from', `must be at most ${MAX_DAYS} days before the end`);
    const days = Array.from({ length: Math.max(0, Math.ceil((to - from) / DAY)) }, (_, day) => ({
      at: from + day * DAY,
      sanctions: 0,
      backlog: 0,
      waits: [] as number[],
    }));
    const dayOf = (at: number) => (at < to ? days[Math.floor((at - from) / DAY)] : undefined);
    const work: Works = new Map();
    for (const day of days)
      day.sanctions = await this.addSanctions(work, {
        from: day.at,
        to: Math.min(day.at + DAY, to),
      });
    await this.addCases(work, { from, to });
    const members = await this.members(work, { from, to });
    let [openCases, oldest] = [0, Infinity];
    for await (const page of this.cases(viewer, from))
      for (const { openedAt, closedAt } of page) {
        if (closedAt === null) [openCases, oldest] = [openCases + 1, Math.min(oldest, openedAt)];
        else dayOf(closedAt)?.waits.push(closedAt - openedAt);
        for (const day of days) {
          const end = Math.min(day.at + DAY, to);
          if (openedAt < end && (closedAt ?? Infinity) >= end) day.backlog += 1;
        }
      }
    const { scan, tables } = this.deps.db;
    const [appeals] = await scan
      .select({ open: count() })
      .from(tables.appeals)
      .where(eq(tables.appeals.status, 'open'));
    return {
      members,
      desk: {
        openCases,
        openAppeals: appeals?.open ?? 0,
        oldestOpenedAt: openCases > 0 ? toIso(oldest) : null,
        medianWaitSeconds: medianSeconds(days.flatMap(({ waits }) => waits)),
      },
      days: days.map(({ at, waits, ...day }) => ({
        ...day,
        at: toIso(at),
        decided: waits.length,
        medianWaitSeconds: medianSeconds(waits),
      })),
    };
  }

  /** Returns how many there were. */
  private async addSanctions(work: Works, span: Span): Promise<number> {
    const counts = await this.sanctionCounts(this.deps.db.scan, span);
    for (const { type, id, action, total, undone } of counts) {
      const own = workOf(work, { type, id });
      own.sanctions += total;
      own.undone += undone;
      if (action === 'user.ban') own.bans += total;
    }
    return counts.reduce((sum, { total }) => sum + total, 0);
  }

  private async addCases(work: Works, { from, to }: Span): Promise<void> {
    const { scan, tables } = this.deps.db;
    const {
      seq,
      createdAt: at,
      action,
      actorType: type,
      actorId: id,
      details,
    } = tables.auditEntries;
    const steps = unindexed(action);
    const pages = pagesOf({
      select: () =>
        scan.select({ seq, at, action, type, id, details }).from(tables.auditEntries).$dynamic(),
      where: and(
        gte(at, from),
        lt(at, to),
        isNotNull(id),
        inArray(steps, ['case.claim', 'case.decide']),
      ),
      orderBy: [at, seq],
      keyOf: (row) => [row.at, row.seq],
    });
    for await (const page of pages) {
      for (const { at, action, type, id, details } of page) {
        const own = workOf(work, { type, id });
        const { caseId } = JSON.parse(details ?? '{}');
        const claimedAt = caseId && own.claim?.caseId === caseId ? own.claim?.at : undefined;
        own.claim = action === 'case.claim' ? { caseId, at: claimedAt ?? at } : undefined;
        if (action === 'case.claim') continue;
        own.cases += 1;
        if (claimedAt !== undefined) own.decideMs.push(at - claimedAt);
      }
    }
  }

  private async members(work: Works, { from, to }: Span): Promise<TeamMember[]> {
    for (const { by } of await this.overturned({ from, to })) {
      const own = work.get(by.id);
      if (own) own.overturned += 1;
    }
    const named = await this.deps.actorNames.lookUp([...work.values()].map(({ actor }) => actor));
    return [...work.values()]
      .map(({ actor, decideMs, claim: _, ...counts }) => ({
        ...counts,
        actor: named(actor),
        medianDecideSeconds: medianSeconds(decideMs),
        undoneShare: share(counts.undone, counts.sanctions),
        overturnedShare: share(counts.overturned, counts.bans),
      }))
      .sort((a, b) => b.cases + b.sanctions - a.cases - a.sanctions);
  }

  private overturned({ from, to }: Span): Promise<{ by: ActorRef }[]> {
    const { scan, tables } = this.deps.db;
    const { appeals, bans } = tables;
    return scan
      .select({ by: bans.createdBy })
      .from(appeals)
      .innerJoin(bans, eq(bans.id, appeals.banId))
      .where(
        and(
          inArray(appeals.status, ['lifted', 'shortened']),
          gte(appeals.createdAt, from),
          gte(bans.createdAt, from),
          lt(bans.createdAt, to),
        ),
      );
  }

  /** Those that are open, or were closed since `from`. */
  private async *cases(
    viewer: Actor,
    from: number,
  ): AsyncGenerator<Pick<Row<'cases'>, 'openedAt' | 'closedAt'>[]> {
    const { db } = this.deps;
    const { cases } = db.tables;
    const { id, rank, openedAt, closedAt } = cases;
    const select = () => db.scan.select({ id, rank, openedAt, closedAt }).from(cases).$dynamic();
    for (const [where, key] of [
      [isNull(closedAt), rank],
      [gte(closedAt, from), closedAt],
    ] as const)
      yield* pagesOf({
        select,
        where: and(where, visibleTo(db, viewer, cases.userId)),
        orderBy: [key, id],
        keyOf: (row) => [row.closedAt ?? row.rank, row.id],
      });
  }
}
