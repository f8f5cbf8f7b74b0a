import { and, between, eq, inArray, isNotNull, lt } from 'drizzle-orm';
import { fold } from '../../../../shared/text.ts';
import { HOUR, MINUTE, SECOND } from '../../../../shared/time.ts';
import { coalesce } from '../../../base/jobs.ts';
import { type Lifecycle, maskText } from '../../../core/index.ts';
import { prune } from '../../../db/prune.ts';
import type { NewRow } from '../../../db/schema.ts';
import { erasedName } from '../../identity/index.ts';
import { parseRoom } from '../room-names.ts';
import type { Needs } from '../services.ts';

type NewMessage = NewRow<'chatMessages'>;

/** An erased player's lines stay this long, or erasing the account would outrun a report. */
export const REPORTABLE_AFTER_ERASURE_MS = HOUR;
/** In place of a user's id, on what an API key published. */
export const SERVER_SENDER = 'server';

/** In `past_members`, the visitors of a deleted public room. */
export const ANYONE = 'anyone';

/** In `past_members`, the owner of a deleted room, who heard more than its members. */
export function asOwner(userId: string): string {
  return `owner ${userId}`;
}

const RETRY_MS = 5 * SECOND;
const LONGEST_WAIT_MS = 100;
const MAX_UNSAVED = 5000;

/** What a moderator's search matches. It is masked, or searching would tell what the mask hides. */
export function textKeyOf(text: string): string | null {
  const masked = maskText(text);
  return masked !== text || /\P{ASCII}/u.test(text) ? fold(masked) : null;
}

/** Keeps the chat of all nodes for `chatRetentionHours`. */
export class ChatLog implements Lifecycle {
  private unsaved: NewMessage[] = [];
  readonly flush = coalesce(() => this.writeUnsaved());

  constructor(
    private readonly deps: Needs<
      'db' | 'clock' | 'jobs' | 'settings' | 'consoleUpdates' | 'personalData'
    >,
  ) {
    const { chatMessages, pastMembers } = deps.db.tables;
    deps.personalData.onErase.add(async (tx, { id }) => {
      await tx.delete(pastMembers).where(inArray(pastMembers.userId, [id, asOwner(id)]));
      await tx
        .update(chatMessages)
        .set({ username: erasedName(id) })
        .where(eq(chatMessages.userId, id));
    });
  }

  /** Older lines count as gone, also before they are pruned. */
  get keptFrom(): number {
    const { clock, settings } = this.deps;
    return clock.now() - settings.current.chatRetentionHours * HOUR;
  }

  /** Resolves when it is stored, so nobody can hear it sooner than report it; but chat outlasts an outage. */
  record(message: Omit<NewMessage, 'sentAt' | 'hearers' | 'textKey'>): Promise<void> {
    const { clock } = this.deps;
    const textKey = textKeyOf(message.text);
    if (this.unsaved.length < MAX_UNSAVED)
      this.unsaved.push({ ...message, textKey, sentAt: clock.now() });
    return new Promise((resolve) => {
      const cancel = clock.after(LONGEST_WAIT_MS, resolve);
      // A failed write is retried, and logged, by the job.
      void this.flush()
        .catch(() => {})
        .then(cancel)
        .then(resolve);
    });
  }

  start(): void {
    const { db, clock, jobs } = this.deps;
    const { chatMessages, pastMembers, users } = db.tables;
    jobs.every('write chat', RETRY_MS, this.flush);
    jobs.every('prune chat', MINUTE, async () => {
      await prune(db, chatMessages.seq, lt(chatMessages.sentAt, this.keptFrom));
      await prune(db, pastMembers.seq, lt(pastMembers.leftAt, this.keptFrom));
      const erasedBefore = clock.now() - REPORTABLE_AFTER_ERASURE_MS;
      if (erasedBefore <= this.keptFrom) return;
      const erased = db.scan
        .select({ id: users.id })
        .from(users)
        .where(
          and(isNotNull(users.erasedAt), between(users.erasedAt, this.keptFrom, erasedBefore)),
        );
      await prune(db, chatMessages.seq, inArray(chatMessages.userId, erased));
    });
  }

  stop(): Promise<void> {
    return this.flush();
  }

  private async seatedHearers({
    room,
    audience,
  }: Pick<NewMessage, 'room' | 'audience'>): Promise<string> {
    const { read, tables } = this.deps.db;
    const { games, gameSeats } = tables;
    const isHost = audience === 'owner' ? eq(gameSeats.userId, games.hostId) : undefined;
    const seats = await read
      .select({ userId: gameSeats.userId })
      .from(gameSeats)
      .innerJoin(games, eq(games.id, gameSeats.gameId))
      .where(and(eq(games.id, parseRoom(room).subject), isHost));
    return seats.map(({ userId }) => userId).join();
  }

  private async writeUnsaved(): Promise<void> {
    const { db } = this.deps;
    const batch = this.unsaved.slice();
    if (batch.length === 0) return;
    for (const message of batch)
      if (message.audience !== 'everyone' && parseRoom(message.room).kind === 'game')
        message.hearers ??= await this.seatedHearers(message);
    await db.write((tx) => tx.insertMany(db.tables.chatMessages, batch));
    this.unsaved = this.unsaved.slice(batch.length);
    this.deps.consoleUpdates.trickle('chat');
  }
}
