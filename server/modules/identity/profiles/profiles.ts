import { and, eq } from 'drizzle-orm';
import { AppError } from '../../../../shared/errors.ts';
import { BUILT_IN_PROFILES } from '../../../../shared/profiles.ts';
import type { Profile, ProfileTerms } from '../../../../shared/schemas/profiles.ts';
import { fold } from '../../../../shared/text.ts';
import type { Reader, Transaction } from '../../../db/database.ts';
import type { Needs } from '../services.ts';

/** The profiles that set what one moderator may do. */
export class Profiles {
  constructor(private readonly deps: Needs<'db'>) {}

  async list(from: Reader = this.deps.db.read): Promise<Profile[]> {
    const { profiles } = this.deps.db.tables;
    const rows = await from.select().from(profiles).orderBy(profiles.id);
    return [
      ...BUILT_IN_PROFILES,
      ...rows.map(({ id, terms }) => ({ ...terms, id, builtIn: false })),
    ];
  }

  async find(id: string, from?: Reader): Promise<Profile | undefined> {
    const matches = (profile: Profile): boolean => profile.id === id;
    return BUILT_IN_PROFILES.find(matches) ?? (await this.list(from)).find(matches);
  }

  /** Throws rather than give a moderator whose profile is missing all of a moderator's powers. */
  async get(id: string, from?: Reader): Promise<Profile> {
    const profile = await this.find(id, from);
    if (!profile) throw new AppError('NOT_FOUND', 'There is no profile with this id.');
    return profile;
  }

  /** Why the profile cannot have these terms, or be deleted for `null`. */
  async objection(from: Reader, id: string, terms: ProfileTerms | null): Promise<string | null> {
    if (BUILT_IN_PROFILES.some((profile) => profile.id === id))
      return 'A built-in profile cannot be changed. Make one of your own.';
    if (terms) {
      const others = (await this.list(from)).filter((profile) => profile.id !== id);
      const taken = others.some(({ name }) => fold(name) === fold(terms.name));
      return taken ? 'Another profile has this name.' : null;
    }
    const { users } = this.deps.db.tables;
    const [member] = await from
      .select({ username: users.username })
      .from(users)
      .where(and(eq(users.role, 'moderator'), eq(users.profileId, id)))
      .limit(1);
    return member ? `${member.username} has this profile. Give them another first.` : null;
  }

  /** `null` deletes it. */
  async store(tx: Transaction, id: string, terms: ProfileTerms | null): Promise<void> {
    const objection = await this.objection(tx, id, terms);
    if (objection) throw new AppError('CONFLICT', objection);
    const { profiles } = this.deps.db.tables;
    await tx.delete(profiles).where(eq(profiles.id, id));
    if (terms) await tx.insert(profiles).values({ id, terms });
  }
}
