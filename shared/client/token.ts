import { DAY, SECOND } from '../time.ts';

function claimsOf(token: string): { sid?: string; iat?: number; exp?: number } {
  try {
    const payload = (token.split('.')[1] ?? '').replaceAll('-', '+').replaceAll('_', '/');
    return JSON.parse(atob(payload)) ?? {};
  } catch {
    return {};
  }
}

/** When a token is a day old or half spent, whichever is first. Never, for an API key. */
export function refreshTime(token: string): number {
  const { iat, exp } = claimsOf(token);
  if (iat === undefined || exp === undefined) return Number.POSITIVE_INFINITY;
  return iat * SECOND + Math.min(DAY, ((exp - iat) * SECOND) / 2);
}

/** A refresh changes the token and keeps the login. */
export function sameLogin(one: string, other: string): boolean {
  return (claimsOf(one).sid ?? one) === (claimsOf(other).sid ?? other);
}
