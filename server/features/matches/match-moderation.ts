import { and, eq, gt } from 'drizzle-orm';
import { AppError } from '../../../shared/errors.ts';
import type {
  EndGameInput,
  GameInspection,
  GameSummary,
  InspectGameInput,
} from '../../../shared/schemas/games.ts';
import { MINUTE } from '../../../shared/time.ts';
import { invalidInput } from '../../base/invalid-input.ts';
import type { Reader } from '../../db/database.ts';
import { type Actor, requirePermission } from '../audit/actor.ts';
import type { AuditTarget } from '../audit/chain.ts';
import type { Needs } from '../services.ts';
import { abandoned, isOpen, type Match, seatOf, wrongStatus } from './match.ts';
import { RulesError } from './rules.ts';
import { summaryOf, toGameMove } from './views.ts';

/** Stepping through a replay, or watching live, is one look. */
const ONE_LOOK_MS = 15 * MINUTE;

type Replay = Pick<GameInspection, 'at' | 'state' | 'view' | 'problem'>;

/** Ends an audited transaction that turns out to need no entry. */
class AlreadyAudited extends Error {}

/** Ask before any route shows a seed, a replay or another's view. A forfeited seat counts too. */
export function isPlaying(match: Match, actor: Actor): boolean {
  return match.status === 'running' && seatOf(match, actor.makerId ?? actor.id) !== undefined;
}

function requireNotPlaying(match: Match, actor: Actor): void {
  if (!isPlaying(match, actor)) return;
  throw new AppError(
    'PERMISSION_DENIED',
    'You have a seat in this game, so you cannot inspect or end it while it runs.',
    { gameId: match.id },
  );
}

function gameTarget({ id, code }: Match): AuditTarget {
  return { type: 'game', id, name: code };
}

/** What staff do to games. */
export class MatchModeration {
  constructor(
    private readonly deps: Needs<
      'db' | 'clock' | 'staff' | 'matchStore' | 'matchStates' | 'matchUpdates'
    >,
  ) {}

  async inspect(actor: Actor, input: InspectGameInput): Promise<GameInspection> {
    const { clock, matchStore } = this.deps;
    requirePermission(actor, 'games.view');
    const match = await matchStore.get(input.gameId);
    const replay = await this.replay(actor, match, input.at);
    await this.auditLook(actor, match);
    const log = await matchStore.log(match.id, 0, match.moveCount);
    return {
      ...summaryOf(match, clock.now()),
      ...replay,
      seed: match.seed,
      moves: log.map(toGameMove),
    };
  }

  /** The full state after `at` moves, for someone who is not playing. */
  private async replay(actor: Actor, match: Match, at = match.moveCount): Promise<Replay> {
    requireNotPlaying(match, actor);
    if (at > match.moveCount)
      throw invalidInput('at', `must be at most ${match.moveCount}, the number of moves made`);
    const empty = { at, state: null, view: null, problem: null };
    if (match.seed === null) return empty;
    try {
      const { rules, state } = await this.deps.matchStates.replay(match, at);
      return { ...empty, state, view: rules.view(state, null) };
    } catch (error) {
      if (error instanceof RulesError) return { ...empty, problem: error.message };
      throw error;
    }
  }

  end(actor: Actor, { gameId, reason }: EndGameInput): Promise<GameSummary> {
    const { clock, staff, matchStore, matchUpdates } = this.deps;
    return staff.run(actor, 'games.end', async (tx) => {
      const match = await matchStore.lock(tx, gameId);
      requireNotPlaying(match, actor);
      if (!isOpen(match)) throw wrongStatus(match);
      const now = clock.now();
      const ended = await matchStore.save(tx, abandoned(match, reason, now));
      matchUpdates.sendAfterCommit(tx, ended);
      return {
        action: 'game.end',
        target: gameTarget(match),
        reason,
        details: { game: match.game, old: { status: match.status }, new: { status: ended.status } },
        result: summaryOf(ended, now),
      };
    });
  }

  private async auditLook(actor: Actor, match: Match): Promise<void> {
    const { db, staff } = this.deps;
    if (await this.lookedLately(db.read, actor, match)) return;
    try {
      await staff.run(actor, 'games.view', async (tx) => {
        if (await this.lookedLately(tx, actor, match)) throw new AlreadyAudited();
        const details = { game: match.game, status: match.status, seq: match.moveCount };
        return { action: 'game.view', target: gameTarget(match), details, result: undefined };
      });
    } catch (error) {
      if (!(error instanceof AlreadyAudited)) throw error;
    }
  }

  private async lookedLately(from: Reader, actor: Actor, match: Match): Promise<boolean> {
    if (actor.id === null) return false;
    const { auditEntries } = this.deps.db.tables;
    const looks = await from
      .select({ seq: auditEntries.seq })
      .from(auditEntries)
      .where(
        and(
          eq(auditEntries.targetId, match.id),
          eq(auditEntries.actorId, actor.id),
          eq(auditEntries.action, 'game.view'),
          gt(auditEntries.createdAt, this.deps.clock.now() - ONE_LOOK_MS),
        ),
      )
      .limit(1);
    return looks.length > 0;
  }
}
