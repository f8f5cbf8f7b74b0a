import { createSigner, createVerifier } from 'fast-jwt';
import { SECOND } from '../../../../shared/time.ts';
import type { Needs } from '../services.ts';

/** All that a token says. Role and ban are read from the database on every use. */
export interface Claims {
  userId: string;
  loginId: string;
  expiresAt: number;
}

const MAX_TOKEN_LENGTH = 1024;

export class Tokens {
  private readonly signPayload: (payload: Record<string, unknown>) => string;
  private readonly readPayload: (token: string) => { sub: string; sid: string; exp: number };

  constructor(private readonly deps: Needs<'keys' | 'clock'>) {
    const key = deps.keys.key('token').export();
    this.signPayload = createSigner({ key, algorithm: 'HS256' });
    // The authenticator checks expiry, after the ban: a banned player's old token still says why.
    this.readPayload = createVerifier({ key, algorithms: ['HS256'], ignoreExpiration: true });
  }

  sign({ userId, loginId, expiresAt }: Claims): string {
    return this.signPayload({
      sub: userId,
      sid: loginId,
      iat: Math.floor(this.deps.clock.now() / SECOND),
      exp: Math.ceil(expiresAt / SECOND),
    });
  }

  /** `null` unless this installation signed it. */
  read(token: string): Claims | null {
    if (token.length > MAX_TOKEN_LENGTH) return null;
    try {
      const { sub, sid, exp } = this.readPayload(token);
      return { userId: sub, loginId: sid, expiresAt: exp * SECOND };
    } catch {
      return null;
    }
  }
}
