import { type AnyTRPCProcedure, getTRPCErrorFromUnknown } from '@trpc/server';
import type { Context } from '../../core/index.ts';

type Outcome = { ok: true; data: unknown } | { ok: false; error: unknown };

/** A middleware, a check of the input or the output, or last the resolver. tRPC leaves their list out of its types. */
type Step = (options: object) => Promise<Outcome>;

/**
 * Runs a procedure's steps as tRPC does. Its own caller is built for old engines, and copies the
 * options property by property several times a step, which was a tenth of a move's cost.
 */
export async function runSteps(
  { _def: definition }: AnyTRPCProcedure,
  context: Context,
  path: string,
  getRawInput: () => Promise<unknown>,
): Promise<unknown> {
  const { type, meta } = definition;
  const steps = Reflect.get(definition, 'middlewares') as Step[];
  const run = async (index: number, ctx: object, input: unknown): Promise<Outcome> => {
    const next = (given?: { ctx?: object; input?: unknown }): Promise<Outcome> =>
      run(
        index + 1,
        given?.ctx ? Object.assign({}, ctx, given.ctx) : ctx,
        given && 'input' in given ? given.input : input,
      );
    try {
      return await (steps[index] as Step)({ ctx, path, type, meta, input, getRawInput, next });
    } catch (cause) {
      return { ok: false, error: getTRPCErrorFromUnknown(cause) };
    }
  };
  const outcome = await run(0, context, undefined);
  if (outcome.ok) return outcome.data;
  throw outcome.error;
}
