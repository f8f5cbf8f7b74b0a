import { and, count, eq, inArray, isNotNull, lt, type SQL, sql } from 'drizzle-orm';
import type { PgColumn } from 'drizzle-orm/pg-core';
import { HITS_KEPT_DAYS } from '../../../../shared/rules.ts';
import type { Page } from '../../../../shared/schemas/common.ts';
import type { ListHitsInput, Rule, RuleHit } from '../../../../shared/schemas/rules.ts';
import type { Hit } from '../../../../shared/screening/screener.ts';
import { DAY, HOUR, SECOND, toIso } from '../../../../shared/time.ts';
import { coalesce } from '../../../base/jobs.ts';
import type { Actor, Lifecycle } from '../../../core/index.ts';
import { equalsIfGiven, mapPage, readPage } from '../../../db/paging.ts';
import { prune } from '../../../db/prune.ts';
import type { NewRow } from '../../../db/schema.ts';
import { anyOf, cites } from '../../../db/sweep.ts';
import type { Needs } from '../services.ts';

type NewHit = NewRow<'ruleHits'>;

export type HitFacts = Pick<
  NewHit,
  'userId' | 'messageId' | 'name' | 'effects' | 'reportId' | 'strikeId' | 'sanctionId'
>;

const MAX_UNSAVED = 5000;

/** What the rules have caught, and whether staff agreed. It is telemetry: nobody waits for it. */
export class HitLog implements Lifecycle {
  private unsaved: NewHit[] = [];
  private readonly flush = coalesce(() => this.writeUnsaved());

  constructor(
    private readonly deps: Needs<
      'db' | 'clock' | 'jobs' | 'consoleUpdates' | 'personalData' | 'chatSearch' | 'rulebook'
    >,
  ) {
    const { ruleHits } = deps.db.tables;
    deps.personalData.onErase.add((tx, { id }) => {
      this.unsaved = this.unsaved.filter(({ userId }) => userId !== id);
      return tx.delete(ruleHits).where(eq(ruleHits.userId, id));
    });
  }

  record({ rule, category }: Hit, facts: HitFacts): void {
    if (this.unsaved.length >= MAX_UNSAVED) return;
    const reviewable = Boolean(facts.reportId ?? facts.strikeId);
    const createdAt = this.deps.clock.now();
    this.unsaved.push({
      ...facts,
      ruleId: rule.id,
      category,
      createdAt,
      reviewable,
      disputed: false,
    });
  }

  async rules(): Promise<Rule[]> {
    const { db, rulebook } = this.deps;
    const { ruleHits: hits } = db.tables;
    await this.flush();
    const tally = async (where?: SQL): Promise<Map<string, number>> => {
      const query = db.scan.select({ id: hits.ruleId, total: count() }).from(hits).where(where);
      return new Map((await query.groupBy(hits.ruleId)).map(({ id, total }) => [id, total]));
    };
    const all = await tally();
    const disagreed = await tally(sql`${hits.reviewable} and ${this.disagreed()}`);
    return (await rulebook.all()).map((rule) => ({
      ...rule,
      hits: all.get(rule.id) ?? 0,
      disagreed: disagreed.get(rule.id) ?? 0,
    }));
  }

  /** Newest first. Their lines are chat, so this is an audited reading of it. */
  async list(viewer: Actor, input: ListHitsInput): Promise<Page<RuleHit>> {
    const { db, chatSearch } = this.deps;
    const { ruleHits: hits, users, chatMessages: chat } = db.tables;
    const { ruleId, userId } = input;
    const readable = await chatSearch.readable(viewer, { userId, ruleId });
    await this.flush();
    const page = await readPage(db.scan, input, {
      select: () =>
        db.scan
          .select({
            hit: hits,
            username: users.username,
            room: chat.room,
            text: chat.text,
            disagreed: sql`case when ${this.disagreed()} then 1 else 0 end`.mapWith(Number),
          })
          .from(hits)
          .leftJoin(users, eq(users.id, hits.userId))
          .leftJoin(chat, and(eq(chat.id, hits.messageId), readable))
          .$dynamic(),
      countFrom: () => db.scan.select({ seq: hits.seq }).from(hits).$dynamic(),
      where: and(equalsIfGiven(hits.ruleId, ruleId), equalsIfGiven(hits.userId, userId)),
      orderBy: [hits.seq],
      keyOf: ({ hit }) => [hit.seq],
    });
    return mapPage(page, ({ hit, username, room, text, disagreed }) => ({
      ...hit,
      id: String(hit.seq),
      createdAt: toIso(hit.createdAt),
      player: hit.userId && username ? { id: hit.userId, username } : null,
      room,
      text: hit.name ?? text,
      disagreed: disagreed === 1,
    }));
  }

  start(): void {
    const { db, clock, jobs } = this.deps;
    const { ruleHits: hits } = db.tables;
    jobs.every('write rule hits', SECOND, this.flush);
    jobs.every('prune rule hits', HOUR, () =>
      prune(db, hits.seq, lt(hits.createdAt, clock.now() - HITS_KEPT_DAYS * DAY)),
    );
  }

  stop(): Promise<void> {
    return this.flush();
  }

  /** It follows from the rows, so undoing a dismissal or an appeal's answer takes it back. */
  private disagreed(): SQL {
    const { db } = this.deps;
    const { ruleHits: hits, reports, sanctions, appeals } = db.tables;
    const undone = isNotNull(sanctions.undoneAt);
    const overturned = inArray(appeals.status, ['lifted', 'shortened']);
    // Most hits name none of these, and are spared the lookup.
    const led = (own: PgColumn, other: PgColumn, also: SQL): SQL =>
      sql`(${own} is not null and ${cites(db, other, own, also)})`;
    return anyOf(
      eq(hits.disputed, true),
      led(hits.reportId, reports.id, eq(reports.outcome, 'dismissed')),
      led(hits.strikeId, sanctions.id, undone),
      led(hits.sanctionId, sanctions.id, undone),
      led(hits.sanctionId, appeals.banId, overturned),
    );
  }

  private async writeUnsaved(): Promise<void> {
    const { db, consoleUpdates } = this.deps;
    const batch = this.unsaved.splice(0);
    if (batch.length === 0) return;
    await db.write((tx) => tx.insertMany(db.tables.ruleHits, batch));
    consoleUpdates.trickle('rules');
  }
}
