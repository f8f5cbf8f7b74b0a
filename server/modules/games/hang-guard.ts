import { LRUCache } from 'lru-cache';
import type { Game } from '../../../shared/game.ts';
import { gameRoom } from '../../../shared/protocol.ts';
import { MINUTE, SECOND } from '../../../shared/time.ts';
import { Hook } from '../../base/hook.ts';
import golf from './golf/golf.ts';
import { Interrupted, withinTime } from './interrupt.ts';
import { RulesError } from './rules-error.ts';
import type { Needs } from './services.ts';
import { isSetAside, type StoredGame } from './stored-game.ts';

/** What a module is called for. There is no game yet while its options are checked. */
export type Occasion = StoredGame | { hostId: string };

const REMEMBERED_MS = 10 * MINUTE;
/** After so many recent hangs, a module rests for so long: for one user, and for everyone. */
const RESTS = {
  user: { hangs: 2, ms: REMEMBERED_MS },
  everyone: { hangs: 5, ms: MINUTE },
};

function setAsideError({ id, game }: StoredGame): RulesError {
  return new RulesError(
    'CONFLICT',
    `This game was set aside because the rules of ${game} hung. It cannot be played or replayed.`,
    { game, gameId: id, setAside: true },
  );
}

/** Any of them may have brought a hang about, so the user who is in each one rests first. */
function usersOf(occasion: Occasion): string[] {
  const seated = 'seats' in occasion ? occasion.seats.flatMap(({ userId }) => userId ?? []) : [];
  return [...new Set([occasion.hostId, ...seated])];
}

/** Interrupts a module that hangs, and bounds how often that can hold this node up. */
export class HangGuard {
  /** Hears of each game that must be set aside. It must return at once. */
  readonly onHang = new Hook<[gameId: string]>();
  /** For calls that read a game's row before it was marked. */
  private readonly hung = new LRUCache<string, true>({ max: 1000 });
  /** By module, and by module and user. */
  private readonly strikes = new LRUCache<string, { times: number[]; restsUntil: number }>({
    max: 10_000,
  });
  private running = false;

  constructor(private readonly deps: Needs<'config' | 'clock' | 'events'>) {}

  run<Value>(kind: Game, name: keyof Game, occasion: Occasion, call: () => Value): Value {
    // Golf is spared the cost of the timer.
    if (kind === golf) return call();
    if ('id' in occasion && (isSetAside(occasion) || this.hung.has(occasion.id)))
      throw setAsideError(occasion);
    if (this.strikes.has(kind.name)) this.requireRested(kind, occasion);
    if (this.running) return call();
    try {
      return this.timed(call);
    } catch (error) {
      throw error instanceof Interrupted ? this.noteHang(kind, name, occasion) : error;
    }
  }

  /** One timer for many calls. If it runs out, they are made again with one each, to find the fault. */
  together<Value>(kind: Game, calls: () => Value): Value {
    if (kind === golf) return calls();
    try {
      return this.timed(calls);
    } catch (error) {
      if (error instanceof Interrupted) return calls();
      throw error;
    }
  }

  private timed<Value>(work: () => Value): Value {
    this.running = true;
    try {
      return withinTime(this.deps.config.gameCallMs, work);
    } finally {
      this.running = false;
    }
  }

  private requireRested({ name }: Game, occasion: Occasion): void {
    const keys = [name, ...usersOf(occasion).map((userId) => `${name} ${userId}`)];
    const until = Math.max(...keys.map((key) => this.strikes.peek(key)?.restsUntil ?? 0));
    const seconds = Math.ceil((until - this.deps.clock.now()) / SECOND);
    if (seconds <= 0) return;
    const message = `The rules of ${name} keep hanging, and are paused for ${seconds} seconds.`;
    throw new RulesError('UNAVAILABLE', message, { game: name }, seconds);
  }

  private strike(key: string, rest: { hangs: number; ms: number }): void {
    const now = this.deps.clock.now();
    const recent = this.strikes.get(key)?.times.filter((at) => at > now - REMEMBERED_MS) ?? [];
    const times = [...recent, now];
    this.strikes.set(key, { times, restsUntil: times.length >= rest.hangs ? now + rest.ms : 0 });
  }

  private noteHang({ name: game }: Game, name: keyof Game, occasion: Occasion): RulesError {
    for (const userId of usersOf(occasion)) this.strike(`${game} ${userId}`, RESTS.user);
    this.strike(game, RESTS.everyone);
    const hung = `The rules of ${game} hung in ${name}()`;
    const id = 'id' in occasion ? occasion.id : undefined;
    this.deps.events.record({
      type: 'game_hung',
      message: id ? `${hung}, so ${gameRoom(id)} was set aside.` : `${hung}.`,
      userId: occasion.hostId,
      details: { game, gameId: id, function: name },
    });
    if (!('id' in occasion))
      return new RulesError('INTERNAL_ERROR', `${hung}, so no game was made.`, { game });
    this.hung.set(occasion.id, true);
    for (const hear of this.onHang.handlers) hear(occasion.id);
    return setAsideError(occasion);
  }
}
