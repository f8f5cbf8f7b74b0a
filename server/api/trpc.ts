import { initTRPC } from '@trpc/server';
import { AppError, type ErrorCode } from '../../shared/errors.ts';
import { can, type Permission } from '../../shared/permissions.ts';
import { findJsonProblem } from '../base/json.ts';
import {
  actorOf,
  type Credential,
  requireWritable,
  type Session,
} from '../features/accounts/authenticator.ts';
import { requirePermission } from '../features/audit/actor.ts';
import { toClientError } from '../features/client-error.ts';
import { maskError, maskPersonalData } from '../features/privacy/masking.ts';
import type { Services } from '../features/services.ts';
import type { Source } from '../features/source.ts';
import { errorShape, toTrpcError, unwrap } from './errors.ts';

/** What a transport, HTTP or a socket, knows of the caller. */
export interface Context {
  services: Services;
  credential: Credential;
  source: Source;
  /** Whether a browser vouches that the request comes from one of our own pages. */
  fromOwnPage: boolean;
  /** `null` removes it. */
  setConsoleCookie(token: string | null): void;
}

const t = initTRPC.context<Context>().create({
  errorFormatter: ({ error, path }) => errorShape(error, path),
});

export const router = t.router;

/** Recorded from any procedure. Failed authentication is recorded where it is checked. */
const RECORDED: ErrorCode[] = [
  'PERMISSION_DENIED',
  'CSRF_BLOCKED',
  'RATE_LIMIT_EXCEEDED',
  'CONNECTION_REJECTED',
];

export function csrfBlocked(): AppError {
  return new AppError(
    'CSRF_BLOCKED',
    "This request did not come from the console's own pages. Behind a proxy, set GATEHOUSE_PUBLIC_URL to the address in the browser.",
  );
}

/** Open to all, banned addresses too. Every error is translated here, once. */
export const openProcedure = t.procedure
  .use(async ({ ctx, path, next }) => {
    const source = { ...ctx.source, route: path };
    const caller: { userId: string | null } = { userId: null };
    const result = await next({ ctx: { source, caller } });
    if (result.ok) return result;
    const error = toClientError(unwrap(result.error), ctx.services.log, path);
    if (RECORDED.includes(error.code)) ctx.services.events.refused(error, source, caller.userId);
    throw toTrpcError(error);
  })
  .use(async ({ getRawInput, next }) => {
    const problem = findJsonProblem(await getRawInput());
    if (problem !== null) throw new AppError('INVALID_INPUT', problem);
    return next();
  });

/** Needs no login, only an address that staff have not banned. */
export const publicProcedure = openProcedure.use(({ ctx, next }) => {
  ctx.services.addressBans.requireUnbanned(ctx.source.address);
  return next();
});

/** Sets the cookie, so another site must not be able to sign a browser in through it. */
export const consoleEntryProcedure = publicProcedure.use(({ ctx, next }) => {
  if (!ctx.fromOwnPage) throw csrfBlocked();
  return next();
});

export const userProcedure = publicProcedure.use(async ({ ctx, type, path, next }) => {
  const { authenticator, events } = ctx.services;
  let session: Session;
  try {
    const claims = authenticator.identify(ctx.credential);
    ctx.caller.userId = claims.userId ?? null;
    session = await authenticator.authenticate(claims);
  } catch (error) {
    if (error instanceof AppError) events.refused(error, ctx.source, ctx.caller.userId);
    throw error;
  }
  ctx.caller.userId = (session.impersonator ?? session).userId;
  if (type === 'mutation' && path !== 'auth.logout') requireWritable(session);
  if (type === 'mutation' && ctx.credential?.via === 'cookie' && !ctx.fromOwnPage)
    throw csrfBlocked();
  return next({ ctx: { session, actor: actorOf(session, ctx.source) } });
});

/** Checks the permission before the input is parsed, and masks the answer for moderators. */
export function staffProcedure(permission: Permission): typeof userProcedure {
  return userProcedure.use(async ({ ctx: { actor, session }, next }) => {
    if (session.needsTotp)
      throw new AppError(
        'MFA_REQUIRED',
        'Staff must use TOTP. Set it up, or sign in again with a code.',
      );
    requirePermission(actor, permission);
    const result = await next();
    if (can(actor.role, 'personalData.view')) return result;
    if (result.ok) return { ...result, data: maskPersonalData(result.data, actor.id) };
    throw result.error.cause instanceof AppError ? maskError(result.error.cause) : result.error;
  });
}
