import { AppError } from '../../../shared/errors.ts';
import type { RegisterInput, SignedIn } from '../../../shared/schemas/auth.ts';
import type { Needs } from '../services.ts';
import type { Source } from '../source.ts';

export class Registration {
  constructor(
    private readonly deps: Needs<
      'db' | 'settings' | 'addressLimits' | 'invites' | 'users' | 'hasher' | 'logins' | 'banMarks'
    >,
  ) {}

  async register(input: RegisterInput, source: Source): Promise<SignedIn> {
    const { db, addressLimits, invites, users, hasher, logins, banMarks } = this.deps;
    const inviteCode = input.inviteCode?.trim() || null;
    this.requireOpenTo(inviteCode);

    const refund = await addressLimits.spend('signUpsPerAddress', source.address);
    try {
      // Checked again in the transaction; here they save the cost of hashing.
      if (inviteCode !== null) await invites.requireUsable(inviteCode);
      await users.requireFree(input);
      await banMarks.requireUnmarked({ email: input.email, deviceIds: [input.deviceId] });
      const passwordHash = await hasher.hash(input.password);

      return await db.write(async (tx) => {
        const inviteId = inviteCode === null ? null : await invites.redeem(tx, inviteCode);
        const { username, email } = input;
        const user = await users.create(tx, {
          username,
          email,
          passwordHash,
          role: 'player',
          inviteId,
        });
        return logins.open(tx, user, 'game', source.address, { deviceId: input.deviceId });
      });
    } catch (error) {
      await refund();
      throw error;
    }
  }

  private requireOpenTo(inviteCode: string | null): void {
    const mode = this.deps.settings.current.registration;
    if (mode === 'closed') throw new AppError('PERMISSION_DENIED', 'Registration is closed.');
    if (mode === 'invite' && inviteCode === null) {
      throw new AppError('INVITE_REQUIRED', 'Registration needs an invite code.');
    }
  }
}
