import { initTRPC } from '@trpc/server';
import { AppError, type ErrorCode } from '../../shared/errors.ts';
import { can, type Permission, type Scope } from '../../shared/permissions.ts';
import { findJsonProblem } from '../base/json.ts';
import {
  actorOf,
  type Credential,
  requireWritable,
  type Session,
} from '../features/accounts/authenticator.ts';
import { type Actor, requirePermission, requireScope } from '../features/audit/actor.ts';
import { toClientError } from '../features/client-error.ts';
import { keyIn } from '../features/integration/api-keys.ts';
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
  /** Set by an export, which needs no totals. */
  rowsOnly?: boolean;
  /** `null` removes it. */
  setConsoleCookie(token: string | null): void;
}

type CallContext = Context & { caller: { userId: string | null } };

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

/** Records a failed authentication, which only the step that checks it can tell from other refusals. */
async function recorded<Result>(
  { services, source, caller }: CallContext,
  check: () => Promise<Result>,
): Promise<Result> {
  try {
    return await check();
  } catch (error) {
    if (error instanceof AppError) services.events.refused(error, source, caller.userId);
    throw error;
  }
}

/** Needs no login, only an address that staff have not banned. An API key skips every rule about addresses. */
export const publicProcedure = openProcedure.use(async ({ ctx, next }) => {
  const { apiKeys, addressBans } = ctx.services;
  const key = keyIn(ctx.credential);
  const keyActor =
    key === null ? null : await recorded(ctx, () => apiKeys.authenticate(key, ctx.source.address));
  if (keyActor === null) addressBans.requireUnbanned(ctx.source.address);
  const source: Source = { ...ctx.source, viaKey: keyActor !== null };
  return next({ ctx: { keyActor, source } });
});

/** Sets the cookie, so another site must not be able to sign a browser in through it. */
export const consoleEntryProcedure = publicProcedure.use(({ ctx, next }) => {
  if (!ctx.fromOwnPage) throw csrfBlocked();
  return next();
});

/** A signed-in user, or an API key, which has no `session`. */
const actorProcedure = publicProcedure.use(async ({ ctx, type, path, next }) => {
  const { authenticator } = ctx.services;
  const proceed = (actor: Actor, session: Session | null) => next({ ctx: { actor, session } });
  if (ctx.keyActor) return proceed(ctx.keyActor, null);

  const session = await recorded(ctx, () => {
    const claims = authenticator.identify(ctx.credential);
    ctx.caller.userId = claims.userId ?? null;
    return authenticator.authenticate(claims);
  });
  ctx.caller.userId = (session.impersonator ?? session).userId;
  if (type === 'mutation' && path !== 'auth.logout') requireWritable(session);
  if (type === 'mutation' && ctx.credential?.via === 'cookie' && !ctx.fromOwnPage)
    throw csrfBlocked();
  return proceed(actorOf(session, ctx.source), session);
});

export function requireSession({ session }: { session: Session | null }): Session {
  if (session === null)
    throw new AppError('PERMISSION_DENIED', 'This needs a signed-in account, not an API key.');
  return session;
}

export const userProcedure = actorProcedure.use(({ ctx, next }) =>
  next({ ctx: { session: requireSession(ctx) } }),
);

/** Only for an API key with this scope. */
export function keyProcedure(scope: Scope): typeof actorProcedure {
  return actorProcedure.use(({ ctx, next }) => {
    requireScope(ctx.actor, scope);
    return next();
  });
}

export function userOrKeyProcedure(scope: Scope): typeof actorProcedure {
  return actorProcedure.use(({ ctx, next }) => {
    if (ctx.session === null) requireScope(ctx.actor, scope);
    return next();
  });
}

/**
 * Checks the permission before the input is parsed, and masks the answer for moderators. An API
 * key is a moderator who needs `read` for queries and `moderate` for mutations; `anyReadKey` lets
 * it make a query whatever the permission.
 */
export function staffProcedure(
  permission: Permission,
  { anyReadKey = false } = {},
): typeof actorProcedure {
  return actorProcedure.use(async ({ ctx: { actor, session }, type, next }) => {
    if (session?.needsTotp)
      throw new AppError(
        'MFA_REQUIRED',
        'Staff must use TOTP. Set it up, or sign in again with a code.',
      );
    if (session !== null || !anyReadKey) requirePermission(actor, permission);
    if (session === null) requireScope(actor, type === 'query' ? 'read' : 'moderate');
    const result = await next();
    if (can(actor.role, 'personalData.view')) return result;
    if (result.ok) return { ...result, data: maskPersonalData(result.data, actor.id) };
    throw result.error.cause instanceof AppError ? maskError(result.error.cause) : result.error;
  });
}
