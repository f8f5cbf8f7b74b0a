import { and, count, eq, gte, inArray, isNull, lt } from 'drizzle-orm';
import type { TeamInput, TeamMember, TeamOverview } from '../../../../shared/schemas/team.ts';
import { DAY, SECOND, toIso } from '../../../../shared/time.ts';
import { invalidInput } from '../../../base/invalid-input.ts';
import type { Actor } from '../../../core/index.ts';
import { pagesOf } from '../../../db/paging.ts';
import type { Row } from '../../../db/schema.ts';
import type { ActorRef, MemberWork } from '../../../db/tables/moderation.ts';
import { visibleTo } from '../cases/visibility.ts';
import type { Needs } from '../services.ts';
import { MAX_DAYS, noWork, type Span } from './work-log.ts';

function medianSeconds(ms: number[]): number | null {
  const middle = ms.toSorted((a, b) => a - b).slice((ms.length - 1) >> 1, (ms.length >> 1) + 1);
  return ms.length === 0
    ? null
    : Math.round(middle.reduce((a, b) => a + b) / middle.length / SECOND);
}

function share(part: number, whole: number): number | null {
  return whole === 0 ? null : Math.round((1000 * part) / whole) / 1000;
}

/** One row for each actor. */
function added(works: MemberWork[]): MemberWork[] {
  const sums = new Map<string | null, MemberWork>();
  for (const { actor, cases, sanctions, bans, decideMs } of works) {
    const sum = sums.get(actor.id) ?? noWork(actor);
    sums.set(actor.id, sum);
    sum.cases += cases;
    sum.sanctions += sanctions;
    sum.bans += bans;
    for (const ms of decideMs) sum.decideMs.push(ms);
  }
  return [...sums.values()];
}

/** The figures of the team page. They are worked out from the audit log and the cases. */
export class Team {
  constructor(private readonly deps: Needs<'db' | 'clock' | 'actorNames' | 'workLog'>) {}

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
    const parts = await this.deps.workLog.during({ from, to });
    for (const part of parts)
      for (const afterMs of part.sanctionedAfterMs) {
        const day = dayOf(part.from + afterMs);
        if (day) day.sanctions += 1;
      }
    const members = await this.members(added(parts.flatMap((part) => part.members)), { from, to });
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

  private async members(works: MemberWork[], span: Span): Promise<TeamMember[]> {
    const { workLog, actorNames } = this.deps;
    const [undoneBy, overturnedBans] = [await workLog.undone(span), await this.overturned(span)];
    const named = await actorNames.lookUp(works.map(({ actor }) => actor));
    return works
      .map(({ actor, decideMs, ...counts }) => {
        const undone = undoneBy.find(({ actorId }) => actorId === actor.id)?.undone ?? 0;
        const overturned = overturnedBans.filter(({ by }) => by.id === actor.id).length;
        return {
          ...counts,
          actor: named(actor),
          medianDecideSeconds: medianSeconds(decideMs),
          undone,
          undoneShare: share(undone, counts.sanctions),
          overturned,
          overturnedShare: share(overturned, counts.bans),
        };
      })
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
