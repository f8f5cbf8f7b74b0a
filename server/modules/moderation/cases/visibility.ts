import { and, inArray, ne, notInArray, type SQL } from 'drizzle-orm';
import type { PgColumn } from 'drizzle-orm/pg-core';
import type { Actor } from '../../../core/index.ts';
import { personOf } from '../../../core/index.ts';
import type { Database } from '../../../db/database.ts';

/**
 * Whose cases and reports a member of staff may see, given the column of the player they are about.
 * Never their own, so nobody learns who reported them; cases about staff go to the other admins.
 */
export function visibleTo(
  { read, tables: { users } }: Database,
  viewer: Actor,
  about: PgColumn,
): SQL | undefined {
  const staff = read
    .select({ id: users.id })
    .from(users)
    .where(inArray(users.role, ['moderator', 'admin']));
  return and(
    ne(about, personOf(viewer)),
    viewer.role === 'admin' ? undefined : notInArray(about, staff),
  );
}
