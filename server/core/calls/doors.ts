import { initTRPC } from '@trpc/server';
import type { ErrorCode } from '../../../shared/errors.ts';
import { AppError } from '../../../shared/errors.ts';
import type { Permission, Scope } from '../../../shared/permissions.ts';
import { can } from '../../../shared/permissions.ts';
import { findJsonProblem } from '../../base/json.ts';
import { needsLogin, requirePermission, requireScope } from '../actions/actor.ts';
import { maskError, maskPersonalData } from '../privacy/masking.ts';
import type { Api, Call, Caller, Context, RouteMeta } from './call.ts';
import { csrfBlocked } from './call.ts';
import { toClientError } from './client-error.ts';
import type { Session } from './session.ts';
import type { Source } from './source.ts';
import { errorShape, toTrpcError, unwrap } from './trpc-errors.ts';

const t = initTRPC
  .context<Context>()
  .meta<RouteMeta>()
  .create({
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
function behind<Found extends object>(door: (call: Call, api: Api) => Promise<Found>) {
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
    const pass = async () => {
      // The caller is checked first, because that costs less than reading a large input.
      const found = await door(call, ctx.api);
      const problem = findJsonProblem(await getRawInput());
      if (problem !== null) throw new AppError('INVALID_INPUT', problem);
      return next({ ctx: Object.assign(found, { source, inBatch: undefined }) });
    };
    try {
      const result = await (ctx.inBatch?.(pass) ?? pass());
      if (result.ok) return result;
      throw result.error;
    } catch (cause) {
      const error = toClientError(unwrap(cause), services.log, path);
      if (RECORDED.includes(error.code)) services.events.refused(error, source, call.userId);
      throw toTrpcError(error);
    }
  });
}

/** A door's procedure, whose context has one module's services and what the door found. */
type Door<Seen, Found extends object = object> = ReturnType<
  typeof behind<Found & { services: Seen }>
>;

export interface Doors<Seen> {
  /** Open to all, banned addresses too. */
  open: Door<Seen>;
  /** Needs no login, only an address that staff have not banned. */
  public: Door<Seen>;
  /** Sets the cookie, so another site must not be able to sign a browser in through it. */
  consoleEntry: Door<Seen>;
  user: Door<Seen, { session: Session }>;
  key(scope: Scope): Door<Seen, Caller>;
  userOrKey(scope: Scope): Door<Seen, Caller>;
  staff(permission: Permission, options?: { anyReadKey: boolean }): Door<Seen, Caller>;
}

const admitted = behind((call, api) => api.admit(call).then(() => ({}))).meta({ open: true });
const identified = behind((call, api) => api.identify(call));

/**
 * Checks the permission before the input is parsed, and masks the answer for moderators. An API
 * key is a moderator who needs `read` for queries and `moderate` for mutations; `anyReadKey` lets
 * it make a query whatever the permission.
 */
function staff(permission: Permission, { anyReadKey = false } = {}): typeof identified {
  const door = identified.meta({ admits: { permission, anyReadKey } });
  return door.use(async ({ ctx: { actor, session }, type, next }) => {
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

const DOORS = {
  open: behind(async () => ({})).meta({ open: true }),
  public: admitted,
  consoleEntry: admitted.use(({ ctx, next }) => {
    if (!ctx.fromOwnPage) throw csrfBlocked();
    return next();
  }),
  user: behind(async (call, api) => {
    const { session } = await api.identify(call);
    if (session === null) throw needsLogin();
    return { session };
  }).meta({ admits: { login: true } }),
  key: (scope: Scope) =>
    identified.meta({ admits: { scope } }).use(({ ctx, next }) => {
      requireScope(ctx.actor, scope);
      return next();
    }),
  userOrKey: (scope: Scope) =>
    identified.meta({ admits: { login: true, scope } }).use(({ ctx, next }) => {
      if (ctx.session === null) requireScope(ctx.actor, scope);
      return next();
    }),
  staff,
};

/** Every call carries all services. The type shows a module's procedures only those that it may use. */
export function doorsTo<Seen>(): Doors<Seen> {
  return DOORS as unknown as Doors<Seen>;
}
