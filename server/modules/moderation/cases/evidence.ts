import { and, asc, eq, exists, inArray, isNotNull, notInArray, or, type SQL } from 'drizzle-orm';
import type { PgColumn } from 'drizzle-orm/pg-core';
import { EVASION_CATEGORY, REPORT_CATEGORIES } from '../../../../shared/moderation.ts';
import type { Evidence } from '../../../../shared/schemas/reports.ts';
import { toIso } from '../../../../shared/time.ts';
import type { Actor } from '../../../core/index.ts';
import type { Transaction } from '../../../db/database.ts';
import type { Row } from '../../../db/schema.ts';
import { isPlaying, toGameMove } from '../../games/index.ts';
import { parseRoom } from '../../rooms/index.ts';
import type { Needs } from '../services.ts';

type Message = Omit<Row<'evidenceMessages'>, 'seal'>;

export interface Gathered {
  chat: Row<'chatMessages'>[];
  gameId: string | null;
  gameSeq: number | null;
}

export const NO_EVIDENCE: Gathered = { chat: [], gameId: null, gameSeq: null };

/** Evidence comes from the server's own records. No procedure takes any, and none changes it. */
export class EvidenceStore {
  constructor(
    private readonly deps: Needs<'db' | 'keys' | 'chatLog' | 'gameStore' | 'personalData'>,
  ) {
    deps.personalData.onErase.add((tx, { id }) => this.scrub(tx, id));
  }

  /** Throws if the reporter may not listen to the room. A game's log only grows, so its length is the replay. */
  async gather(reporterId: string, room: string): Promise<Gathered> {
    const chat = await this.deps.chatLog.visibleTo(reporterId, room);
    const { kind, subject } = parseRoom(room);
    if (kind !== 'game') return { ...NO_EVIDENCE, chat };
    return { chat, gameId: subject, gameSeq: (await this.deps.gameStore.get(subject)).moveCount };
  }

  async attach(tx: Transaction, reportId: string, { chat, gameId }: Gathered): Promise<void> {
    // Held, so that pruning either sees this report or has made it fail.
    if (gameId !== null) await this.deps.gameStore.lock(tx, gameId);
    const messages = chat.map(({ userId, username, text, sentAt }, position) => ({
      reportId,
      position,
      userId,
      username,
      text,
      sentAt,
    }));
    await tx.insertMany(
      this.deps.db.tables.evidenceMessages,
      messages.map((message) => ({ ...message, seal: this.seal(message) })),
    );
  }

  async of(viewer: Actor, report: Row<'reports'>): Promise<Evidence> {
    const { read, tables } = this.deps.db;
    const { evidenceMessages: stored } = tables;
    const messages = await read
      .select()
      .from(stored)
      .where(eq(stored.reportId, report.id))
      .orderBy(asc(stored.position));
    return {
      chat: messages.map((message) => ({ ...message, sentAt: toIso(message.sentAt) })),
      erasedMessages: report.messageCount - messages.length,
      intact: messages.every((message) => message.seal === this.seal(message)),
      game:
        report.gameId === null
          ? null
          : await this.replay(viewer, report.gameId, report.gameSeq ?? 0),
    };
  }

  /** What was kept of erased accounts only because this case was open. */
  async scrubClosed(tx: Transaction, caseId: string): Promise<void> {
    const { reports, evidenceMessages, users } = this.deps.db.tables;
    const erased = (column: PgColumn): SQL =>
      exists(
        tx
          .select({ id: users.id })
          .from(users)
          .where(and(eq(users.id, column), isNotNull(users.erasedAt))),
      );
    const inCase = eq(reports.caseId, caseId);
    await this.blank(
      tx,
      and(inCase, erased(reports.userId)),
      and(inCase, erased(reports.reporterId)),
    );
    const reportIds = tx.select({ id: reports.id }).from(reports).where(inCase);
    await tx
      .delete(evidenceMessages)
      .where(and(inArray(evidenceMessages.reportId, reportIds), erased(evidenceMessages.userId)));
  }

  /** Closed cases only: an open one keeps its evidence. */
  private async scrub(tx: Transaction, userId: string): Promise<void> {
    const { reports, evidenceMessages, cases } = this.deps.db.tables;
    const closed = isNotNull(reports.outcome);
    await this.blank(
      tx,
      and(eq(reports.userId, userId), closed),
      and(eq(reports.reporterId, userId), closed),
    );
    const inClosedCase = tx
      .select({ id: reports.id })
      .from(reports)
      .where(and(eq(reports.id, evidenceMessages.reportId), closed));
    await tx
      .delete(evidenceMessages)
      .where(and(eq(evidenceMessages.userId, userId), exists(inClosedCase)));
    await tx.update(cases).set({ note: null }).where(eq(cases.userId, userId));
  }

  /** Reports about an erased player lose text and evidence; those by one lose their text. */
  private async blank(tx: Transaction, about: SQL | undefined, by: SQL | undefined): Promise<void> {
    const { reports, evidenceMessages, cases } = this.deps.db.tables;
    await tx
      .delete(evidenceMessages)
      .where(
        inArray(
          evidenceMessages.reportId,
          tx.select({ id: reports.id }).from(reports).where(about),
        ),
      );
    const affected = or(about, by);
    // A game's own category is free text too.
    const free = and(
      affected,
      notInArray(reports.category, [...REPORT_CATEGORIES, EVASION_CATEGORY]),
    );
    await tx
      .update(cases)
      .set({ categories: ['other'] })
      .where(inArray(cases.id, tx.select({ id: reports.caseId }).from(reports).where(free)));
    await tx.update(reports).set({ category: 'other' }).where(free);
    await tx.update(reports).set({ text: '', room: null }).where(affected);
  }

  private async replay(viewer: Actor, gameId: string, seq: number): Promise<Evidence['game']> {
    const { gameStore } = this.deps;
    const game = await gameStore.get(gameId);
    const playing = isPlaying(game, viewer);
    return {
      gameId,
      code: game.code,
      seq,
      moves: playing ? null : (await gameStore.log(gameId, 0, seq)).map(toGameMove),
    };
  }

  private seal({ reportId, position, userId, username, text, sentAt }: Message): string {
    return this.deps.keys.sign(
      'evidence',
      JSON.stringify([reportId, position, userId, username, text, sentAt]),
    );
  }
}
