import { existsSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { z } from 'zod';
import type { Game } from '../../../shared/game.ts';
import { OperatorError } from '../../base/operator-error.ts';

const MAX_SEATS = 100;

const method = z.custom((value) => typeof value === 'function', 'must be a function');
const seatCount = z.int('must be a whole number').min(1).max(MAX_SEATS);

const gameModule = z.object({
  name: z
    .string('must be a string')
    .regex(/^[a-z0-9-]{1,64}$/, 'must be 1 to 64 lower-case letters, digits and dashes'),
  title: z.string().optional(),
  version: z.int('must be a whole number').min(0),
  players: z
    .object({ min: seatCount, max: seatCount }, 'must be { min, max }')
    .refine(({ min, max }) => min <= max, 'must have a min no greater than its max'),
  options: method.optional(),
  setup: method,
  turn: method,
  legalMoves: method,
  isLegal: method.optional(),
  move: method,
  view: method,
  timeoutMove: method,
  bot: method.optional(),
  result: method,
  progress: method.optional(),
} satisfies Record<keyof Game, z.ZodType>);

export function badModule(path: string, problem: string): OperatorError {
  return new OperatorError(`GATEHOUSE_GAMES: ${path} ${problem}`);
}

/** Node's own words for these two mistakes do not say what to do. */
function adviceFor(path: string, error: unknown): string {
  if (/\.[cm]?ts$/.test(path) && String(error).includes('ERR_UNKNOWN_FILE_EXTENSION'))
    return '. Compile it, and name the JavaScript file.';
  if (/Unexpected token 'export'|import statement outside a module/.test(String(error)))
    return '. Name it .mjs, or put "type": "module" in its package.json.';
  return '';
}

export async function loadGame(path: string): Promise<Game> {
  if (!existsSync(path)) throw badModule(path, 'does not exist');
  const { default: game } = await import(/* @vite-ignore */ pathToFileURL(path).href).catch(
    (error: unknown) => {
      throw badModule(path, `cannot be loaded: ${error}${adviceFor(path, error)}`);
    },
  );
  if (typeof game !== 'object' || game === null)
    throw badModule(path, 'must have a game as its default export');
  const issues = gameModule.safeParse(game).error?.issues;
  if (issues === undefined) return game;
  const problems = issues.map((issue) => `${issue.path.join('.')}: ${issue.message}`);
  throw badModule(path, `is not a game. ${problems.join('; ')}`);
}
