import { AppError } from '../../shared/errors.ts';
import {
  actorOf,
  type Credential,
  requireWritable,
  type Session,
} from '../features/accounts/authenticator.ts';
import type { Actor } from '../features/audit/actor.ts';
import { keyIn } from '../features/integration/api-keys.ts';
import type { Services } from '../features/services.ts';
import type { Source } from '../features/source.ts';

/** One call of a procedure, while the checks at its door find out whose it is. */
export interface Call {
  services: Services;
  credential: Credential;
  source: Source;
  fromOwnPage: boolean;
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

export function requireSession({ session }: Pick<Caller, 'session'>): Session {
  if (session === null)
    throw new AppError('PERMISSION_DENIED', 'This needs a signed-in account, not an API key.');
  return session;
}

/** Records a failed authentication, which only the step that checks it can tell from other refusals. */
async function recorded<Result>(call: Call, check: () => Promise<Result>): Promise<Result> {
  try {
    return await check();
  } catch (error) {
    if (error instanceof AppError) call.services.events.refused(error, call.source, call.userId);
    throw error;
  }
}

/** Refuses a banned address, unless an API key is shown: that skips every rule about addresses, and is returned. */
export async function admitAddressOrKey(call: Call): Promise<Actor | null> {
  const { services, source } = call;
  const key = keyIn(call.credential);
  if (key === null) {
    services.addressBans.requireUnbanned(source.address);
    return null;
  }
  const actor = await recorded(call, () => services.apiKeys.authenticate(key, source.address));
  source.viaKey = true;
  return actor;
}

export async function identifyCaller(call: Call): Promise<Caller> {
  const keyActor = await admitAddressOrKey(call);
  if (keyActor) return { actor: keyActor, session: null };

  const { services, credential, source, mutates } = call;
  const session = await recorded(call, () => {
    const claims = services.authenticator.identify(credential);
    call.userId = claims.userId ?? null;
    return services.authenticator.authenticate(claims);
  });
  call.userId = (session.impersonator ?? session).userId;
  if (mutates && source.route !== 'auth.logout') requireWritable(session);
  if (mutates && credential?.via === 'cookie' && !call.fromOwnPage) throw csrfBlocked();
  return { actor: actorOf(session, source), session };
}
