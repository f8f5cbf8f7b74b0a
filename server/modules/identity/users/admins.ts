import { and, eq, ne } from 'drizzle-orm';
import { AppError } from '../../../../shared/errors.ts';
import type { SetupInput, SignedIn } from '../../../../shared/schemas/auth.ts';
import type { Source } from '../../../core/index.ts';
import { CLI_ACTOR, SYSTEM_ACTOR } from '../../../core/index.ts';
import type { Reader, Transaction } from '../../../db/database.ts';
import type { Services } from '../services.ts';
import { createAdmin, resetAdmin } from './actions.ts';
import type { UserRow } from './users.ts';

export interface NewAdmin {
  username: string;
  password: string;
  email?: string;
  setupToken?: string;
}

/** The ways in that need no admin: the first start, and the shell. */
export class Admins {
  constructor(private readonly deps: Services) {}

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
    await this.deps.linkTokens.peek('setup', input.setupToken);
    return (await this.create(input, { ...SYSTEM_ACTOR, address })).login as SignedIn;
  }

  async create(
    { password, ...admin }: NewAdmin,
    actor = CLI_ACTOR,
  ): ReturnType<typeof createAdmin.run> {
    const passwordHash = await this.deps.hasher.hash(password);
    return createAdmin.run(this.deps, actor, { ...admin, passwordHash });
  }

  async reset({ username, password }: NewAdmin): Promise<UserRow> {
    const passwordHash = await this.deps.hasher.hash(password);
    return resetAdmin.run(this.deps, CLI_ACTOR, { username, passwordHash });
  }

  /** Sound only inside a staff action, whose lock keeps two of these from overlapping. */
  async requireAnother(tx: Transaction, leaving: UserRow): Promise<void> {
    if (leaving.role !== 'admin') return;
    const { role, id } = this.deps.db.tables.users;
    if (await this.deps.users.find(and(eq(role, 'admin'), ne(id, leaving.id)), tx)) return;
    const message = `${leaving.username} is the only admin. Promote someone else first.`;
    throw new AppError('LAST_ADMIN', message);
  }
}
