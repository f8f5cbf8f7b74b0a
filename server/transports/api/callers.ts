import { AppError } from '../../../shared/errors.ts';
import type { Actor, Call, Caller } from '../../core/index.ts';
import { actorOf, csrfBlocked, requireWritable } from '../../core/index.ts';
import type { Services } from '../../modules/index.ts';
import { keyIn } from '../../modules/integrations/index.ts';

/** Records a failed authentication, which only the step that checks it can tell from other refusals. */
async function recorded<Result>(
  call: Call<Services>,
  check: () => Promise<Result>,
): Promise<Result> {
  try {
    return await check();
  } catch (error) {
    if (error instanceof AppError) call.services.events.refused(error, call.source, call.userId);
    throw error;
  }
}

/** Refuses a banned address, unless an API key is shown: that skips every rule about addresses, and is returned. */
export async function admitAddressOrKey(call: Call<Services>): Promise<Actor | null> {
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

export async function identifyCaller(call: Call<Services>): Promise<Caller> {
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
