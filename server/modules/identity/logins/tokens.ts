import { createSigner } from 'fast-jwt';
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

  constructor(private readonly deps: Needs<'keys' | 'clock'>) {
    const key = deps.keys.key('token').export();
    this.signPayload = createSigner({ key, algorithm: 'HS256' });
  }

  sign({ userId, loginId, expiresAt }: Claims): string {
    return this.signPayload({
      sub: userId,
      sid: loginId,
      iat: Math.floor(this.deps.clock.now() / SECOND),
      exp: Math.ceil(expiresAt / SECOND),
    });
  }

  /** `null` unless this installation signed it. Expiry is checked after the ban, so that a banned player's old token still says why. */
  read(token: string): Claims | null {
    if (token.length > MAX_TOKEN_LENGTH) return null;
    const end = token.lastIndexOf('.');
    // The key signs nothing else, so the header needs no reading, and cannot choose the algorithm.
    if (!this.deps.keys.verify('token', token.slice(0, end), token.slice(end + 1))) return null;
    const payload = Buffer.from(token.slice(token.indexOf('.') + 1, end), 'base64url');
    const { sub, sid, exp } = JSON.parse(payload.toString());
    return { userId: sub, loginId: sid, expiresAt: exp * SECOND };
  }
}
