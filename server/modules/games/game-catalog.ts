import type { Game } from '../../../shared/game.ts';
import type { GameKind } from '../../../shared/schemas/games.ts';
import { invalidInput } from '../../base/invalid-input.ts';
import type { Lifecycle } from '../../core/index.ts';
import golf from './golf/golf.ts';
import { badModule, loadGame } from './load-game.ts';
import { Rules } from './rules.ts';
import { RulesError } from './rules-error.ts';
import type { Needs } from './services.ts';
import type { StoredGame } from './stored-game.ts';

/** The games that this node can run: Golf, and the modules in `GATEHOUSE_GAMES`. */
export class GameCatalog implements Lifecycle {
  private readonly games = new Map<string, Game>([[golf.name, golf as Game]]);

  constructor(private readonly deps: Needs<'config' | 'log' | 'hangGuard'>) {}

  async start(): Promise<void> {
    for (const path of this.deps.config.gameModules) {
      const kind = await loadGame(path);
      if (this.games.has(kind.name))
        throw badModule(path, `is named "${kind.name}", as another game already is`);
      this.games.set(kind.name, kind);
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
    const kind = this.games.get(name);
    if (kind) return kind;
    throw invalidInput('game', `must be one of ${[...this.games.keys()].join(', ')}`);
  }

  /** Throws unless this node has the very version that the game was made under. */
  rulesOf(game: StoredGame): Rules {
    const kind = this.games.get(game.game);
    if (kind?.version === game.rulesVersion) return new Rules(kind, game, this.deps);
    const loaded = kind ? `has version ${kind.version}` : 'no longer has that game';
    throw new RulesError(
      'CONFLICT',
      `This game was made under version ${game.rulesVersion} of the rules of ${game.game}, and the server ${loaded}. It cannot be played or replayed.`,
      { game: game.game, rulesVersion: game.rulesVersion, loadedVersion: kind?.version ?? null },
    );
  }
}
