import { and, eq } from 'drizzle-orm';
import { Secret, TOTP } from 'otpauth';
import type { TotpEnrolment } from '../../../../shared/schemas/totp.ts';
import { SECOND } from '../../../../shared/time.ts';
import { groupCode, normalizeCode, randomCode } from '../../../base/codes.ts';
import { randomToken } from '../../../base/ids.ts';
import type { Reader, Transaction } from '../../../db/database.ts';
import type { Row } from '../../../db/schema.ts';
import type { Needs } from '../services.ts';

type Factor = Row<'secondFactors'>;

const STEP_MS = 30 * SECOND;
const SECRET_BYTES = 20;
const RECOVERY = { codes: 10, length: 12 };

/** TOTP secrets and recovery codes. Whoever passes a transaction holds the user's row. */
export class SecondFactor {
  constructor(private readonly deps: Needs<'db' | 'clock' | 'keys' | 'site' | 'personalData'>) {
    deps.personalData.onErase.add((tx, { id }) => this.remove(tx, id));
  }

  async find(
    userId: string,
    confirmed: boolean,
    from: Reader = this.deps.db.read,
  ): Promise<Factor | undefined> {
    const { secondFactors } = this.deps.db.tables;
    const [factor] = await from
      .select()
      .from(secondFactors)
      .where(and(eq(secondFactors.userId, userId), eq(secondFactors.confirmed, confirmed)));
    return factor;
  }

  async isEnabled(userId: string, from?: Reader): Promise<boolean> {
    return (await this.find(userId, true, from)) !== undefined;
  }

  /** Starts afresh, with a secret that does nothing until it is confirmed. */
  async begin(tx: Transaction, userId: string, username: string): Promise<TotpEnrolment> {
    const factor = {
      userId,
      salt: randomToken(),
      confirmed: false,
      lastStep: 0,
      recoveryHashes: [],
    };
    await this.remove(tx, userId);
    await tx.insert(this.deps.db.tables.secondFactors).values(factor);
    const totp = new TOTP({
      issuer: `Gatehouse ${new URL(this.deps.site.url).hostname}`,
      label: username,
      secret: this.secretOf(factor),
    });
    return { secret: totp.secret.base32, uri: totp.toString() };
  }

  /** Whether the code is good. If it is, it is used up. */
  async accept(tx: Transaction, factor: Factor, typed: string): Promise<boolean> {
    const code = normalizeCode(typed);
    const timestamp = this.deps.clock.now();
    const drift = /^\d{6}$/.test(code)
      ? TOTP.validate({ token: code, secret: this.secretOf(factor), timestamp, window: 1 })
      : null;
    if (drift !== null) {
      const step = Math.floor(timestamp / STEP_MS) + drift;
      if (step > factor.lastStep) await this.update(tx, factor, { lastStep: step });
      return step > factor.lastStep;
    }
    const recoveryHashes = factor.recoveryHashes.filter((hash) => hash !== this.hashOf(code));
    if (recoveryHashes.length === factor.recoveryHashes.length) return false;
    await this.update(tx, factor, { recoveryHashes });
    return true;
  }

  /** Puts the factor in force, with new recovery codes in place of any old ones. */
  async issueRecoveryCodes(tx: Transaction, factor: Factor): Promise<string[]> {
    const codes = Array.from({ length: RECOVERY.codes }, () => randomCode(RECOVERY.length));
    await this.update(tx, factor, {
      confirmed: true,
      recoveryHashes: codes.map((code) => this.hashOf(code)),
    });
    return codes.map(groupCode);
  }

  /** No login counts as made with TOTP afterwards. */
  async remove(tx: Transaction, userId: string): Promise<void> {
    const { secondFactors, logins } = this.deps.db.tables;
    await tx.delete(secondFactors).where(eq(secondFactors.userId, userId));
    await tx.update(logins).set({ secondFactor: false }).where(eq(logins.userId, userId));
  }

  private async update(
    tx: Transaction,
    { userId }: Factor,
    fields: Partial<Factor>,
  ): Promise<void> {
    const { secondFactors } = this.deps.db.tables;
    await tx.update(secondFactors).set(fields).where(eq(secondFactors.userId, userId));
  }

  private secretOf({ salt }: Pick<Factor, 'salt'>): Secret {
    const derived = Buffer.from(this.deps.keys.sign('totp', `secret ${salt}`), 'base64url');
    return Secret.fromHex(derived.toString('hex', 0, SECRET_BYTES));
  }

  private hashOf(recoveryCode: string): string {
    return this.deps.keys.sign('totp', `recovery ${recoveryCode}`);
  }
}
