import type { z } from 'zod';
import type { ActionFacts } from '../../../shared/actions.ts';
import { AppError } from '../../../shared/errors.ts';
import type { Permission, Scope } from '../../../shared/permissions.ts';
import type { Actor } from '../actions/actor.ts';
import type { Services } from '../services.ts';
import type { Credential, Session } from './session.ts';
import type { Source } from './source.ts';

export interface RouteMeta {
  /** The REST route, relative to `/api`, and what it does. Each `:name` in it is a field of the input. */
  route?: [`${'GET' | 'POST' | 'PUT' | 'PATCH' | 'DELETE'} /${string}`, summary: string];
  /** It needs no credential. The door says so. */
  open?: boolean;
  /** Whom else its door lets in: any login, keys with a scope, or staff with a permission. */
  admits?: { login?: boolean; scope?: Scope; permission?: Permission; anyReadKey?: boolean };
  /** A higher limit, for callers who pass the door. The input must be required. */
  maxBodyBytes?: number;
}

/** What procedures need of the whole API, which lies above every module. */
export interface Api {
  actions: ActionFacts[];
  /** Refuses a banned address, unless an API key is shown. */
  admit(call: Call): Promise<unknown>;
  identify(call: Call): Promise<Caller>;
  call(ctx: Context, procedure: string, input: unknown): Promise<unknown>;
  schemasOf(procedure: string): { input?: z.ZodType; output?: z.ZodType };
}

/** What a transport, HTTP or a socket, knows of the caller. */
export interface Context<Seen = Services> {
  api: Api;
  services: Seen;
  credential: Credential;
  source: Source;
  /** Whether a browser vouches that the request comes from one of our own pages. */
  fromOwnPage: boolean;
  /** Set for a player's batch, whose calls run one after another. */
  inBatch?<Result>(call: () => Promise<Result>): Promise<Result>;
  /** Set by an export, which needs no totals. */
  rowsOnly?: boolean;
  /** `null` removes it. */
  setConsoleCookie(token: string | null): void;
}

/** One call of a procedure, while the checks at its door find out whose it is. */
export interface Call<Seen = Services>
  extends Pick<Context<Seen>, 'services' | 'credential' | 'source' | 'fromOwnPage'> {
  mutates: boolean;
  /** Whom a refusal is recorded against, as far as that is known yet. */
  userId: string | null;
}

/** A signed-in user, or an API key, which has no `session`. */
export interface Caller {
  actor: Actor;
  session: Session | null;
}

export function csrfBlocked(): AppError {
  return new AppError(
    'CSRF_BLOCKED',
    "This request did not come from the console's own pages. Behind a proxy, set GATEHOUSE_PUBLIC_URL to the address in the browser.",
  );
}
