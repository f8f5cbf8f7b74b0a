import type { Game } from '../../../shared/game.ts';
import type { GameKind } from '../../../shared/schemas/games.ts';
import { invalidInput } from '../../base/invalid-input.ts';
import golf from '../../games/golf/golf.ts';
import type { Lifecycle } from '../module.ts';
import type { Needs } from '../services.ts';
import { badModule, loadGame } from './load-game.ts';
import type { Match } from './match.ts';
import { Rules, RulesError } from './rules.ts';

/** The games that this node can run: Golf, and the modules in `GATEHOUSE_GAMES`. */
export class GameCatalog implements Lifecycle {
  private readonly games = new Map<string, Game>([[golf.name, golf as Game]]);

  constructor(private readonly deps: Needs<'config' | 'log'>) {}

  async start(): Promise<void> {
    for (const path of this.deps.config.gameModules) {
      const game = await loadGame(path);
      if (this.games.has(game.name))
        throw badModule(path, `is named "${game.name}", as another game already is`);
      this.games.set(game.name, game);
    }
  }

  list(): GameKind[] {
    return [...this.games.values()].map(({ name, title = name, version, players }) => ({
      name,
      title,
      version,
      players,
    }));
  }

  named(name: string): Game {
    const game = this.games.get(name);
    if (game) return game;
    throw invalidInput('game', `must be one of ${[...this.games.keys()].join(', ')}`);
  }

  /** Throws unless this node has the very version that the match was made under. */
  rulesOf(match: Match): Rules {
    const game = this.games.get(match.game);
    if (game?.version === match.rulesVersion) return new Rules(game, match, this.deps.log);
    const loaded = game ? `has version ${game.version}` : 'no longer has that game';
    throw new RulesError(
      'CONFLICT',
      `This game was made under version ${match.rulesVersion} of the rules of ${match.game}, and the server ${loaded}. It cannot be played or replayed.`,
      { game: match.game, rulesVersion: match.rulesVersion, loadedVersion: game?.version ?? null },
    );
  }
}
