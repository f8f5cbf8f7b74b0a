import type { AnyTRPCProcedure } from '@trpc/server';
import type { z } from 'zod';
import { AppError } from '../../shared/errors.ts';
import { unwrap } from './errors.ts';
import { appRouter } from './router.ts';
import type { Context } from './trpc.ts';

/** Every procedure, by its dotted name. */
export const procedures: ReadonlyMap<string, AnyTRPCProcedure> = new Map(
  Object.entries(appRouter._def.procedures as unknown as Record<string, AnyTRPCProcedure>),
);

/** tRPC keeps a procedure's schemas, but leaves the output's out of its types. */
export function schemasOf(name: string): { input?: z.ZodType; output?: z.ZodType } {
  const definition = procedures.get(name)?._def as
    | { inputs: z.ZodType[]; output?: z.ZodType }
    | undefined;
  return { input: definition?.inputs[0], output: definition?.output };
}

/** Runs a procedure for a transport other than tRPC's own, through all the same checks. */
export async function callProcedure(ctx: Context, path: string, input: unknown): Promise<unknown> {
  const procedure = procedures.get(path);
  if (procedure === undefined)
    throw new AppError('NOT_FOUND', `There is no procedure named "${path}".`);
  try {
    const { type } = procedure._def;
    return await procedure({
      ctx,
      path,
      type,
      getRawInput: async () => input,
      signal: undefined,
      batchIndex: 0,
    });
  } catch (error) {
    throw unwrap(error);
  }
}
