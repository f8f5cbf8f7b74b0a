import { AppError } from '../../../shared/errors.ts';
import { isStaff } from '../../../shared/permissions.ts';
import { hashToken } from '../../base/ids.ts';
import type { Actor, Call, Caller } from '../../core/index.ts';
import { actorOf, csrfBlocked, requireWritable } from '../../core/index.ts';
import type { Services } from '../../modules/index.ts';
import { keyIn } from '../../modules/integrations/index.ts';

/** A console's tab finds out this way, with many calls at once. Nothing was guessed. */
function isTabSignedOut({ fromOwnPage, credential }: Call<Services>, { code }: AppError): boolean {
  const ended = code === 'AUTH_REQUIRED' || code === 'SESSION_REVOKED';
  return ended && fromOwnPage && credential?.via !== 'bearer';
}

/** Records a failed authentication, which only the step that checks it can tell from other refusals. */
async function recorded<Result>(
  call: Call<Services>,
  credentialId: string | null,
  check: () => Result | Promise<Result>,
): Promise<Result> {
  try {
    return await check();
  } catch (error) {
    if (!(error instanceof AppError)) throw error;
    if (!isTabSignedOut(call, error)) call.services.events.refused(error, call.source, call.userId);
    if (credentialId !== null) call.services.fairShares.prove(credentialId, null);
    throw error;
  }
}

/** Refuses a banned address, unless an API key is shown: that skips every rule about addresses, and is returned. */
export async function admitAddressOrKey(call: Call<Services>): Promise<Actor | null> {
  const { services, source } = call;
  const key = keyIn(call.credential);
  if (key === null) {
    const refusal = services.addressBans.refusal(source.address);
    if (refusal === null) return null;
    const { credential } = call;
    if (credential && 'token' in credential)
      call.userId = services.tokens.read(credential.token)?.userId ?? null;
    throw refusal;
  }
  const actor = await recorded(call, hashToken(key), () =>
    services.apiKeys.authenticate(key, source.address),
  );
  services.fairShares.prove(hashToken(key), 'key');
  source.viaKey = true;
  return actor;
}

export async function identifyCaller(call: Call<Services>): Promise<Caller> {
  const keyActor = await admitAddressOrKey(call);
  if (keyActor) return { actor: keyActor, session: null };

  const { services, credential, source, mutates } = call;
  const { authenticator, fairShares } = services;
  const claims = await recorded(call, null, () => authenticator.identify(credential));
  call.userId = claims.userId ?? null;
  const from = fairShares.kindOf(claims.loginId) ? 'reserved' : 'read';
  const session = await recorded(call, claims.loginId, () =>
    authenticator.authenticate(claims, from),
  );
  fairShares.prove(claims.loginId, isStaff(session.role) ? 'staff' : null);
  call.userId = (session.impersonator ?? session).userId;
  if (mutates && source.route !== 'auth.logout') requireWritable(session);
  if (mutates && credential?.via === 'cookie' && !call.fromOwnPage) throw csrfBlocked();
  return { actor: actorOf(session, source), session };
}
