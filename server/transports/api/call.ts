import type { AnyTRPCProcedure } from '@trpc/server';
import type { z } from 'zod';
import { AppError } from '../../../shared/errors.ts';
import type { Api, Context, RouteMeta } from '../../core/index.ts';
import { unwrap } from '../../core/index.ts';
import { ACTIONS } from '../../modules/index.ts';
import { admitAddressOrKey, identifyCaller } from './callers.ts';
import { appRouter } from './router.ts';
import { runSteps } from './steps.ts';

/** Every procedure, by its dotted name. */
export const procedures: ReadonlyMap<string, AnyTRPCProcedure> = new Map(
  Object.entries(appRouter._def.procedures as unknown as Record<string, AnyTRPCProcedure>),
);

export function metaOf(name: string): RouteMeta {
  return procedures.get(name)?._def.meta ?? {};
}

/** tRPC keeps a procedure's schemas, but leaves the output's out of its types. */
export function schemasOf(name: string): { input?: z.ZodType; output?: z.ZodType } {
  const definition = procedures.get(name)?._def as
    | { inputs: z.ZodType[]; output?: z.ZodType }
    | undefined;
  return { input: definition?.inputs[0], output: definition?.output };
}

/** Runs a procedure for a transport other than tRPC's own, through all the same checks. `input` may be a function that reads it. */
export async function callProcedure(ctx: Context, path: string, input: unknown): Promise<unknown> {
  const procedure = procedures.get(path);
  if (procedure === undefined)
    throw new AppError('NOT_FOUND', `There is no procedure named "${path}".`);
  try {
    return await runSteps(procedure, ctx, path, async () => {
      if (typeof input === 'function') input = input();
      return input;
    });
  } catch (error) {
    throw unwrap(error);
  }
}

/** Throws what the procedure's door would throw at this caller. With no input, nothing behind it runs. */
export async function tryDoor(ctx: Context, path: string): Promise<void> {
  await callProcedure(ctx, path, undefined).catch((error) => {
    if (!(error instanceof AppError && error.code === 'INVALID_INPUT')) throw error;
  });
}

const SERVED_LAST = ACTIONS.toSorted(
  (a, b) => Object.keys(a.procedures).length - Object.keys(b.procedures).length,
);

export const API: Api = {
  // Of two declarations that share a name, the console needs the one that it can call.
  actions: [...new Map(SERVED_LAST.map((action) => [action.name, action])).values()],
  admit: admitAddressOrKey,
  identify: identifyCaller,
  call: callProcedure,
  schemasOf,
};
