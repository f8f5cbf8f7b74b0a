import { ZodError, z } from 'zod';
import type { Game } from '../../../shared/game.ts';
import { DAY, SECOND } from '../../../shared/time.ts';
import { invalidInput } from '../../base/invalid-input.ts';
import { jsonBytes } from '../../base/json.ts';
import { fromZodError } from '../../core/index.ts';
import { asStored, freezeJson } from './plain-json.ts';
import { RulesError } from './rules-error.ts';

const MAX_OPTIONS_BYTES = 4096;
const MAX_TURN_SECONDS = (30 * DAY) / SECOND;

type Options = Record<string, unknown>;
/** Makes a call to the module, and interrupts it if it hangs. */
type Guard = (call: () => Options) => Options;

/** Without the two that every game has. */
export function ownOptions({ turnSeconds: _turnSeconds, bots: _bots, ...own }: Options): Options {
  return own;
}

function checkOwn(game: Game, given: Options, guard: Guard): Options {
  if (game.options === undefined) {
    const [unknown] = Object.keys(given);
    if (unknown === undefined) return {};
    throw invalidInput('options', `${game.name} has no option "${unknown.slice(0, 64)}"`);
  }
  try {
    return guard(() => ({ ...asStored(freezeJson(game.options?.(given) as Options)) }));
  } catch (error) {
    if (error instanceof RulesError) throw error;
    if (error instanceof ZodError) throw fromZodError(error);
    const message = error instanceof Error ? error.message : String(error);
    throw invalidInput('options', message.slice(0, 300));
  }
}

/** The options that a new game is stored with, defaults included. */
export function checkOptions(
  game: Game,
  given: Options | undefined = {},
  guard: Guard,
): Options & { bots: number } {
  if (jsonBytes(given) > MAX_OPTIONS_BYTES)
    throw invalidInput('options', `must be at most ${MAX_OPTIONS_BYTES} bytes of JSON`);
  const options = z.object({
    turnSeconds: z.int().min(1).max(MAX_TURN_SECONDS).nullable().default(60),
    bots: z
      .int()
      .min(0)
      .max(game.players.max - 1)
      .default(0),
  });
  const common = z.object({ options }).safeParse({ options: given });
  if (!common.success) throw fromZodError(common.error);
  return { ...checkOwn(game, ownOptions(given), guard), ...common.data.options };
}
