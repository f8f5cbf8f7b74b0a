import { createCipheriv, createHmac } from 'node:crypto';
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
