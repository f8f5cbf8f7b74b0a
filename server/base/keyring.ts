import {
  createCipheriv,
  createDecipheriv,
  createSecretKey,
  hkdfSync,
  type KeyObject,
  randomBytes,
  timingSafeEqual,
} from 'node:crypto';
import { hmacWith } from './hmac.ts';

/** These names go into key derivation, so stored data depends on their spelling. */
export type KeyPurpose =
  | 'fingerprint'
  | 'token'
  | 'pass'
  | 'audit'
  | 'guest'
  | 'evidence'
  | 'appeal'
  | 'totp'
  | 'export'
  | 'mail'
  | 'webhook'
  | 'webhook-url'
  | 'ban-mark'
  | 'address-ref'
  | 'address-ref-tag';

const CIPHER = 'aes-256-gcm';
const NONCE_BYTES = 12;
const TAG_BYTES = 16;

/** One key for each purpose, all derived from the installation's secret. */
export class Keyring {
  private readonly keys = new Map<KeyPurpose, KeyObject>();
  private readonly signers = new Map<KeyPurpose, (text: string) => string>();

  constructor(private readonly secret: string) {}

  key(purpose: KeyPurpose): KeyObject {
    let key = this.keys.get(purpose);
    if (key === undefined) {
      key = createSecretKey(Buffer.from(hkdfSync('sha256', this.secret, 'gatehouse', purpose, 32)));
      this.keys.set(purpose, key);
    }
    return key;
  }

  sign(purpose: KeyPurpose, text: string): string {
    const signer = this.signers.get(purpose) ?? hmacWith(this.key(purpose).export());
    this.signers.set(purpose, signer);
    return signer(text);
  }

  verify(purpose: KeyPurpose, text: string, signature: string): boolean {
    const expected = Buffer.from(this.sign(purpose, text));
    const given = Buffer.from(signature);
    return expected.length === given.length && timingSafeEqual(expected, given);
  }

  /** Encrypts `text` so that it opens only unchanged, and with the same `context`. */
  seal(purpose: KeyPurpose, text: string, context = ''): string {
    const nonce = randomBytes(NONCE_BYTES);
    const cipher = createCipheriv(CIPHER, this.key(purpose), nonce).setAAD(Buffer.from(context));
    const body = [cipher.update(text), cipher.final()];
    return Buffer.concat([nonce, ...body, cipher.getAuthTag()]).toString('base64url');
  }

  /** `null` for anything that `seal` did not make for this purpose and context. */
  unseal(purpose: KeyPurpose, sealed: string, context = ''): string | null {
    const bytes = Buffer.from(sealed, 'base64url');
    if (bytes.length < NONCE_BYTES + TAG_BYTES) return null;
    const cipher = createDecipheriv(CIPHER, this.key(purpose), bytes.subarray(0, NONCE_BYTES));
    cipher.setAAD(Buffer.from(context)).setAuthTag(bytes.subarray(-TAG_BYTES));
    const text = cipher.update(bytes.subarray(NONCE_BYTES, -TAG_BYTES));
    try {
      return Buffer.concat([text, cipher.final()]).toString();
    } catch {
      return null;
    }
  }

  get fingerprint(): string {
    return this.sign('fingerprint', '');
  }
}
