import { createCipheriv, createHmac, timingSafeEqual } from 'node:crypto';
import { AppError } from '../../../shared/errors.ts';
import { can } from '../../../shared/permissions.ts';
import { parseAddress } from '../../base/addresses.ts';
import { invalidInput } from '../../base/invalid-input.ts';
import type { Actor } from '../actions/actor.ts';
import type { Needs } from '../services.ts';

const TAG_BYTES = 16;
/** The longest address or range, so that a reference's length tells nothing. */
const PADDED_LENGTH = 44;

/** Stands for an address that a moderator may not see. The same address always gives the same one. */
export class AddressRefs {
  constructor(private readonly deps: Needs<'keys'>) {}

  fields(address: string | null): { address: string | null; addressRef: string | null } {
    return address
      ? { address, addressRef: this.encode(address) }
      : { address: null, addressRef: null };
  }

  encode(address: string): string {
    const plain = Buffer.from(address.padEnd(PADDED_LENGTH));
    const tag = this.tag(plain);
    return Buffer.concat([tag, this.crypt(tag, plain)]).toString('base64url');
  }

  /** The address that a filter names. One made from a range gives that range back. */
  resolve(actor: Actor, addressOrRef: string): string {
    const decoded = this.decode(addressOrRef);
    if (decoded !== null) return decoded;
    const address = parseAddress(addressOrRef);
    if (address === null)
      throw invalidInput('address', 'must be a whole IPv4 or IPv6 address, such as 203.0.113.7');
    if (can(actor.role, 'personalData.view')) return address;
    throw new AppError(
      'PERMISSION_DENIED',
      'Only admins can search by a literal address. Use the reference that comes with a masked one.',
      { permission: 'personalData.view' },
    );
  }

  private decode(ref: string): string | null {
    const bytes = Buffer.from(ref, 'base64url');
    if (bytes.length < TAG_BYTES + PADDED_LENGTH) return null;
    const tag = bytes.subarray(0, TAG_BYTES);
    const plain = this.crypt(tag, bytes.subarray(TAG_BYTES));
    return timingSafeEqual(tag, this.tag(plain)) ? plain.toString().trimEnd() : null;
  }

  /** The keyed hash of the text is the cipher's starting counter, which makes it repeatable. */
  private tag(plain: Buffer): Buffer {
    return createHmac('sha256', this.deps.keys.key('address-ref-tag'))
      .update(plain)
      .digest()
      .subarray(0, TAG_BYTES);
  }

  private crypt(tag: Buffer, bytes: Buffer): Buffer {
    return createCipheriv('aes-256-ctr', this.deps.keys.key('address-ref'), tag).update(bytes);
  }
}
