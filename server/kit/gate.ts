import { randomUUID } from 'node:crypto';
import { setTimeout as delay } from 'node:timers/promises';
import { Emitter } from '../../shared/client/emitter.ts';
import { isStaff } from '../../shared/permissions.ts';
import type { Admission, AdmitInput, ServiceChange } from '../../shared/schemas/service.ts';
import { LocalTallies } from '../../shared/screening/tallies.ts';
import { SECOND, toIso } from '../../shared/time.ts';
import type { Admitted, Blocker, GateEvents, PlayerNotice, Removal } from './events.ts';
import { Follower } from './follower.ts';
import { isOutage, Link } from './link.ts';
import { Outbox, type QueuedReport } from './outbox.ts';
import { Players, type Present } from './players.ts';
import { type Screened, screenLine, storable } from './screening.ts';

export interface GateOptions {
  /** Gatehouse's address, such as `http://10.0.0.5:8080`. */
  url: string;
  /** An API key with the `server` scope. */
  key: string;
  /**
   * While Gatehouse is down, the default `last-known` decides from the local copy, and `refuse`
   * lets nobody join.
   */
  whenDown?: 'last-known' | 'refuse';
  /**
   * How long `admit` waits before it takes Gatehouse to be down, by default 2,000. Later ones do
   * not wait.
   */
  timeoutMs?: number;
  /**
   * How many `lines` and `reports` wait for Gatehouse, by default 10,000 and 1,000. In a full
   * queue, a player who holds over 200 lines or 10 reports gives up their newest. Otherwise the
   * oldest line is given up, and a new report is refused.
   */
  queue?: { lines?: number; reports?: number };
}

const CLOSE_MS = 5 * SECOND;
const NOTICES: Partial<Record<ServiceChange['type'], PlayerNotice['kind']>> = {
  'user.warned': 'warn',
  'user.renamed': 'rename',
  'user.muted': 'mute',
  'user.unmuted': 'unmute',
};
const DOWN: Blocker = {
  code: 'UNAVAILABLE',
  message: 'Joining is not possible just now. Try again shortly.',
  until: null,
};

function blockerOf({ code, reason, until, appealUrl }: Removal): Blocker {
  const subject = code === 'USER_BANNED' ? 'account' : 'address';
  return { code, message: `This ${subject} is banned: ${reason}`, until, appealUrl };
}

function accountOf({ user }: Admission): Present['account'] {
  return user
    ? { id: user.id, joinedAt: Date.parse(user.createdAt), isStaff: isStaff(user.role) }
    : undefined;
}

/** One game server's connection to Gatehouse. */
export class Gate extends Emitter<GateEvents> {
  private readonly link: Link;
  private readonly follower: Follower;
  private readonly outbox: Outbox;
  private readonly players: Players;
  private readonly tallies = new LocalTallies();
  /** Counts what the feed has brought, to tell whether the copy or an answer is the newer. */
  private updates = 0;

  constructor(private readonly options: GateOptions) {
    super();
    this.link = new Link(options.url, options.key);
    this.players = new Players(this.link);
    const { lines = 10_000, reports = 1000 } = options.queue ?? {};
    this.outbox = new Outbox(this.link, { lines, reports }, (dropped) =>
      this.emit('dropped', dropped),
    );
    this.follower = new Follower(this.link, {
      changed: (changes) => this.follow(changes),
      status: (error) => {
        this.emit('status', { up: error === null, error });
        if (error) this.outbox.release();
        else void this.introduceStrangers();
      },
    });
  }

  /** Whether Gatehouse answers. */
  get isUp(): boolean {
    return this.follower.isUp;
  }

  /** What waits to be sent. */
  get queued(): { lines: number; reports: number } {
    return this.outbox.size;
  }

  /** Rejects if the first copy cannot be had: without one, no ban could be checked. */
  async open(): Promise<this> {
    await this.follower.load().catch(async (error) => {
      await this.close();
      throw error;
    });
    void this.follower.follow();
    return this;
  }

  /**
   * Takes the input of `service.admit`, and says whether the player is `allowed`. It rejects only
   * for input that Gatehouse refuses.
   */
  async admit(arrival: AdmitInput): Promise<Admitted> {
    const { externalId, address } = arrival;
    const [updates, askedAt] = [this.updates, this.link.now()];
    const answer = await this.ask(arrival);
    const { copy } = this.follower;
    const isCurrent = answer !== null && updates === this.updates;
    if (isCurrent) {
      if (answer.allowed) copy.bans.delete(externalId);
      if (answer.mute) copy.mutes.set(externalId, answer.mute);
      else if (answer.user) copy.mutes.delete(externalId);
    }
    // A ban may have come by the feed while the answer was on its way.
    const local = isCurrent ? null : this.removalOf(externalId, address);
    const blockers: Blocker[] = answer?.blockers.length
      ? answer.blockers
      : local
        ? [blockerOf(local)]
        : [];
    if (!answer && blockers.length === 0 && this.options.whenDown === 'refuse') blockers.push(DOWN);
    const allowed = blockers.length === 0;
    if (allowed) this.players.add(arrival, answer ? accountOf(answer) : undefined, askedAt);
    const mute = copy.muteOf(externalId, this.link.now());
    return {
      user: null,
      notices: [],
      ...answer,
      allowed,
      blockers,
      mute: answer?.mute ?? mute,
      offline: !answer,
    };
  }

  /** Promises that `leave` will be called for this player, so they are not forgotten when silent. */
  keep(externalId: string): void {
    this.players.keep(externalId);
  }

  /**
   * Call it when a player's last connection here has ended, or they count as online for 12 hours
   * after their last line.
   */
  leave(externalId: string): void {
    this.players.remove(externalId);
  }

  /** Why the local copy would put this player out now, or `null`. */
  removalOf(externalId: string, ...addresses: (string | undefined)[]): Removal | null {
    const [{ copy }, now] = [this.follower, this.link.now()];
    const ban = copy.banOf(externalId, now);
    if (ban)
      return {
        externalId,
        code: 'USER_BANNED',
        reason: ban.reason,
        until: ban.expiresAt,
        appealUrl: ban.appealUrl,
      };
    const range = addresses.map((address) => copy.banAt(address, now)).find(Boolean);
    return range
      ? { externalId, code: 'CONNECTION_REJECTED', reason: range.reason, until: range.expiresAt }
      : null;
  }

  /**
   * Applies mutes, the shield and the rules at once, and returns `{ verdict, text, message?, id }`.
   * The line goes to Gatehouse afterwards. A line over 2,000 characters is blocked. Repeats and
   * pace are counted on this server alone.
   */
  screen({ externalId, room, text }: { externalId: string; room: string; text: string }): Screened {
    const [id, now] = [randomUUID(), this.link.now()];
    // It comes from a player's client, which may send anything.
    if (typeof text !== 'string')
      return { id, verdict: 'block', text: '', message: 'A message must be text.' };
    const player = this.players.present.get(externalId);
    if (player) player.activeAt = now;
    const line = { externalId, text, account: player?.account };
    const { judged, ...screened } = screenLine(this.follower.copy, this.tallies, line, now);
    const about = { externalId: String(externalId), room: String(room) };
    this.outbox.addLine({ id, ...about, text: storable(text), sentAt: toIso(now), judged });
    return { ...screened, id };
  }

  /**
   * Takes the input of `service.report`. While Gatehouse is down the report waits, and `id` is
   * `null`.
   */
  async report(report: QueuedReport): Promise<{ id: string | null }> {
    // What JSON cannot hold is refused here: in the queue it would look like an outage for ever.
    const copy = JSON.parse(JSON.stringify(report));
    return { id: await this.outbox.addReport({ id: randomUUID(), ...copy }, !this.isUp) };
  }

  /** Says that a player has been shown a warning or a rename. If this fails, it comes again at their next admission. */
  async acknowledge(externalId: string, noticeId: string): Promise<void> {
    await this.link
      .call(CLOSE_MS, (service, options) =>
        service.acknowledge.mutate({ externalId, noticeId }, options),
      )
      .catch(() => {});
  }

  /** Sends what waits, for up to five seconds. What is left comes as `dropped` events. */
  async close(): Promise<void> {
    const sent = Promise.all([this.outbox.emptied(), this.players.close()]);
    await Promise.race([sent, delay(CLOSE_MS, undefined, { ref: false })]);
    this.link.close();
    await sent;
  }

  /** `null` if Gatehouse is down. */
  private async ask(arrival: AdmitInput): Promise<Admission | null> {
    if (!this.isUp) return null;
    const { timeoutMs = 2 * SECOND } = this.options;
    const username = arrival.username && storable(String(arrival.username).slice(0, 256));
    try {
      return await this.link.call(timeoutMs, (service, options) =>
        service.admit.mutate({ ...arrival, username }, options),
      );
    } catch (error) {
      if (!isOutage(error)) throw error;
      this.follower.lost(error as Error);
      return null;
    }
  }

  /** Gatehouse has yet to see those who came while it was down, and may refuse them. */
  private async introduceStrangers(): Promise<void> {
    for (const [externalId, player] of this.players.present) {
      if (player.account) continue;
      const answer = await this.ask(player.arrival).catch(() => undefined);
      if (answer === null) return;
      player.account = answer && accountOf(answer);
      const ban = answer?.blockers.find(({ code }) => code === 'USER_BANNED');
      if (ban && this.players.present.has(externalId))
        this.putOut({
          externalId,
          code: 'USER_BANNED',
          reason: ban.message,
          until: ban.until,
          appealUrl: ban.appealUrl,
        });
    }
  }

  /** The copy has all of `changes` by now, so a ban that was lifted during an outage puts nobody out. */
  private follow(changes?: ServiceChange[]): void {
    this.updates += 1;
    for (const change of changes ?? []) {
      const { type, externalId, room, messageIds, reason = null } = change;
      if (room !== undefined && messageIds) this.emit('chatRemoved', { room, messageIds });
      if (type === 'user.erased') this.putOutErased(change.id);
      if (externalId === null) continue;
      const kind = NOTICES[type];
      if (kind) this.emit('notice', { ...change, externalId, kind, reason });
      if (type === 'user.banned') this.putOut(this.removalOf(externalId));
      // News of a kick can come late, when the player is already back.
      const admittedAt = this.players.present.get(externalId)?.admittedAt ?? 0;
      if (type === 'user.kicked' && admittedAt <= Date.parse(change.createdAt))
        this.putOut({ externalId, code: 'KICKED', reason: reason ?? '', until: null });
    }
    if (changes && !changes.some(({ type }) => type === 'address.banned')) return;
    for (const [externalId, { addresses }] of this.players.present)
      this.putOut(this.removalOf(externalId, ...addresses));
  }

  /** No later sanction could name them. If they come back, they are checked as a new account. */
  private putOutErased(userId: string | undefined): void {
    for (const [externalId, { account }] of this.players.present)
      if (account && account.id === userId)
        this.putOut({
          externalId,
          code: 'KICKED',
          reason: 'This account has been erased.',
          until: null,
        });
  }

  private putOut(removal: Removal | null): void {
    if (removal === null) return;
    this.players.remove(removal.externalId);
    this.emit('remove', removal);
  }
}
