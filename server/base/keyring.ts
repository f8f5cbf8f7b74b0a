import {
  createHmac,
  createSecretKey,
  hkdfSync,
  type KeyObject,
  timingSafeEqual,
} from 'node:crypto';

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
  | 'webhook'
  | 'webhook-url'
  | 'ban-mark'
  | 'address-ref'
  | 'address-ref-tag';

/** One key for each purpose, all derived from the installation's secret. */
export class Keyring {
  private readonly keys = new Map<KeyPurpose, KeyObject>();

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
    return createHmac('sha256', this.key(purpose)).update(text).digest('base64url');
  }

  verify(purpose: KeyPurpose, text: string, signature: string): boolean {
    const expected = Buffer.from(this.sign(purpose, text));
    const given = Buffer.from(signature);
    return expected.length === given.length && timingSafeEqual(expected, given);
  }

  get fingerprint(): string {
    return this.sign('fingerprint', '');
  }
}
