import { initTRPC } from '@trpc/server';
import { AppError, type ErrorCode } from '../../shared/errors.ts';
import { can, type Permission, type Scope } from '../../shared/permissions.ts';
import { findJsonProblem } from '../base/json.ts';
import type { Credential } from '../features/accounts/authenticator.ts';
import { requirePermission, requireScope } from '../features/audit/actor.ts';
import { toClientError } from '../features/client-error.ts';
import { maskError, maskPersonalData } from '../features/privacy/masking.ts';
import type { Services } from '../features/services.ts';
import type { Source } from '../features/source.ts';
import {
  admitAddressOrKey,
  type Call,
  csrfBlocked,
  identifyCaller,
  requireSession,
} from './callers.ts';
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

/**
 * A procedure behind `door`, whose findings join the context. Every error is translated here, once.
 * It is a single middleware because tRPC copies the context for each, a tenth of a move's cost.
 */
function behind<Found extends object>(door: (call: Call) => Promise<Found>) {
  return t.procedure.use(async ({ ctx, path, type, getRawInput, next }) => {
    const { services, credential, fromOwnPage } = ctx;
    const source: Source = { ...ctx.source, route: path };
    const call: Call = {
      services,
      credential,
      source,
      fromOwnPage,
      mutates: type === 'mutation',
      userId: null,
    };
    try {
      const problem = findJsonProblem(await getRawInput());
      if (problem !== null) throw new AppError('INVALID_INPUT', problem);
      const result = await next({ ctx: Object.assign(await door(call), { source }) });
      if (result.ok) return result;
      throw result.error;
    } catch (cause) {
      const error = toClientError(unwrap(cause), services.log, path);
      if (RECORDED.includes(error.code)) services.events.refused(error, source, call.userId);
      throw toTrpcError(error);
    }
  });
}

/** Open to all, banned addresses too. */
export const openProcedure = behind(async () => ({}));

/** Needs no login, only an address that staff have not banned. */
export const publicProcedure = behind((call) => admitAddressOrKey(call).then(() => ({})));

/** Sets the cookie, so another site must not be able to sign a browser in through it. */
export const consoleEntryProcedure = publicProcedure.use(({ ctx, next }) => {
  if (!ctx.fromOwnPage) throw csrfBlocked();
  return next();
});

const actorProcedure = behind(identifyCaller);

export const userProcedure = behind(async (call) => ({
  session: requireSession(await identifyCaller(call)),
}));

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
