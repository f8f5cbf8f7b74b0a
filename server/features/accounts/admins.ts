import { eq } from 'drizzle-orm';
import { AppError } from '../../../shared/errors.ts';
import { isStaff } from '../../../shared/permissions.ts';
import type { SetupInput, SignedIn } from '../../../shared/schemas/auth.ts';
import type { Reader, Transaction } from '../../db/database.ts';
import { type Actor, CLI_ACTOR, SYSTEM_ACTOR } from '../audit/actor.ts';
import { type Outcome, userTarget } from '../audit/staff-actions.ts';
import { unlocked } from '../risk/sign-in-state.ts';
import type { Needs } from '../services.ts';
import type { Source } from '../source.ts';
import type { UserRow } from './users.ts';

export interface NewAdmin {
  username: string;
  password: string;
  email?: string;
}

/** The ways in that need no admin: the first start, and the shell. */
export class Admins {
  constructor(
    private readonly deps: Needs<
      | 'db'
      | 'config'
      | 'staff'
      | 'users'
      | 'hasher'
      | 'logins'
      | 'linkTokens'
      | 'passwords'
      | 'lockout'
      | 'secondFactor'
    >,
  ) {}

  async noneExists(from?: Reader): Promise<boolean> {
    const { db, users } = this.deps;
    return (await users.find(eq(db.tables.users.role, 'admin'), from)) === undefined;
  }

  /** Makes the admin that the configuration names, if there is no admin yet. */
  async createConfigured(): Promise<void> {
    const { firstAdmin } = this.deps.config;
    if (firstAdmin === null || !(await this.noneExists())) return;
    try {
      await this.create(firstAdmin, SYSTEM_ACTOR);
    } catch (error) {
      // A node that started at the same moment may have made it.
      if (await this.noneExists()) throw error;
    }
  }

  /** A link that makes the first admin, or `null` if there is one. */
  async setupLink(): Promise<string | null> {
    const { db, linkTokens } = this.deps;
    if (!(await this.noneExists())) return null;
    return (await db.write((tx) => linkTokens.issue(tx, 'setup', null))).url;
  }

  async completeSetup(input: SetupInput, { address }: Source): Promise<SignedIn> {
    const { staff, hasher, logins, linkTokens } = this.deps;
    await linkTokens.peek('setup', input.setupToken);
    const passwordHash = await hasher.hash(input.password);
    return staff.run({ ...SYSTEM_ACTOR, address }, 'users.setRole', async (tx) => {
      await linkTokens.use(tx, 'setup', input.setupToken);
      if (!(await this.noneExists(tx)))
        throw new AppError('CONFLICT', 'An admin exists already. Sign in instead.');
      const created = await this.insert(tx, input, passwordHash);
      return { ...created, result: await logins.open(tx, created.result, 'console', address) };
    });
  }

  async create(admin: NewAdmin, actor: Actor = CLI_ACTOR): Promise<UserRow> {
    const passwordHash = await this.deps.hasher.hash(admin.password);
    return this.deps.staff.run(actor, 'users.setRole', (tx) =>
      this.insert(tx, admin, passwordHash),
    );
  }

  /** Gives a staff account a new password, unlocks it, removes its TOTP and ends its logins. */
  async reset({ username, password }: NewAdmin): Promise<UserRow> {
    const { staff, users, hasher, passwords, lockout, secondFactor } = this.deps;
    const passwordHash = await hasher.hash(password);
    return staff.run(CLI_ACTOR, 'users.forceReset', async (tx) => {
      const user = (await users.byName(username, tx))?.user;
      if (!user || !isStaff(user.role))
        throw new AppError('NOT_FOUND', `No staff account is named ${username}.`);
      await passwords.replace(tx, user, passwordHash);
      await lockout.change(tx, user.id, unlocked);
      await secondFactor.remove(tx, user.id);
      return {
        action: 'admin.reset',
        target: userTarget(user),
        changes: [{ type: 'account', userId: user.id }],
        result: user,
      };
    });
  }

  private async insert(
    tx: Transaction,
    { username, email }: NewAdmin,
    passwordHash: string,
  ): Promise<Outcome<UserRow>> {
    const user = await this.deps.users.create(tx, { username, email, passwordHash, role: 'admin' });
    await this.deps.linkTokens.withdraw(tx, 'setup');
    return {
      action: 'admin.create',
      target: userTarget(user),
      details: { old: null, new: { role: 'admin' } },
      result: user,
    };
  }
}
