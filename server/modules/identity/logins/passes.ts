import { DAY, MINUTE } from '../../../../shared/time.ts';
import { bucketOf } from '../../../base/addresses.ts';
import type { Needs } from '../services.ts';

export const PASS_LIFETIME_MS = DAY;
const UNPROVEN_USES_A_MINUTE = 5;

export interface PassUse {
  userId: string;
  /** `false` once this user's passes have been misused too often. */
  honoured: boolean;
}

function usesKey(userId: string): string {
  return `pass:${userId}`;
}

/** A pass lets a known player past the per-address connection limit. It grants no access. */
export class Passes {
  constructor(private readonly deps: Needs<'keys' | 'clock' | 'cluster'>) {}

  issue(userId: string, address: string): string {
    const body = `${userId}.${(this.deps.clock.now() + PASS_LIFETIME_MS).toString(36)}`;
    const bucket = bucketOf(address);
    const signature = this.deps.keys.sign('pass', `${body} ${bucket}`);
    return `${body}.${signature}.${Buffer.from(bucket).toString('base64url')}`;
  }

  /** Whose it is, wherever it is shown. It serves only to say who was refused. */
  holderOf(pass: string): string | null {
    const [userId = '', expiry = '', signature = '', from = ''] = pass.split('.', 4);
    const bucket = Buffer.from(from, 'base64url').toString();
    return this.deps.keys.verify('pass', `${userId}.${expiry} ${bucket}`, signature)
      ? userId
      : null;
  }

  /**
   * `null` for a pass that is not valid here and now. Each use counts until `refund` takes it
   * back, so that sockets which never send a token are counted while they are still open.
   */
  async redeem(pass: string, address: string): Promise<PassUse | null> {
    const { keys, clock, cluster } = this.deps;
    const [userId = '', expiry = '', signature = ''] = pass.split('.', 3);
    if (!keys.verify('pass', `${userId}.${expiry} ${bucketOf(address)}`, signature)) return null;
    if (Number.parseInt(expiry, 36) <= clock.now()) return null;
    const uses = await cluster.limiter.hit(usesKey(userId), MINUTE);
    return { userId, honoured: uses.count <= UNPROVEN_USES_A_MINUTE };
  }

  /** The socket went on to show a token of the pass's user. */
  refund(userId: string): void {
    void this.deps.cluster.limiter.refund(usesKey(userId));
  }
}
