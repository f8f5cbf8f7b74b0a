import { and, eq, gt, isNull, not, or, type SQL, sql } from 'drizzle-orm';
import type { Page } from '../../../../shared/schemas/common.ts';
import type { ListMutesInput, Mute } from '../../../../shared/schemas/mutes.ts';
import { toIso } from '../../../../shared/time.ts';
import { type Actor, noteFor } from '../../../core/index.ts';
import { equalsIfGiven, mapPage, type PageRequest, readPage } from '../../../db/paging.ts';
import type { Needs } from '../services.ts';

/** Newest first. */
export async function listMutes(
  { db, clock, actorNames }: Needs<'db' | 'clock' | 'actorNames'>,
  viewer: Actor,
  input: PageRequest<ListMutesInput>,
): Promise<Page<Mute>> {
  const { sanctions: mutes, users } = db.tables;
  const now = clock.now();
  const inForce = and(
    isNull(mutes.settledAt),
    or(isNull(mutes.expiresAt), gt(mutes.expiresAt, now)),
  ) as SQL;
  const page = await readPage(db.scan, input, {
    select: () =>
      db.scan
        .select({ mute: mutes, username: users.username, externalId: users.externalId })
        .from(mutes)
        .innerJoin(users, eq(users.id, mutes.userId))
        .$dynamic(),
    countFrom: () => db.scan.select({ id: mutes.id }).from(mutes).$dynamic(),
    where: and(
      // The literal shows that the partial index applies.
      sql`${mutes.kind} = 'mute'`,
      equalsIfGiven(mutes.userId, input.userId),
      input.active === undefined ? undefined : input.active ? inForce : not(inForce),
    ),
    orderBy: [mutes.id],
    keyOf: ({ mute }) => [mute.id],
  });
  const named = await actorNames.lookUp(page.items.map(({ mute }) => mute.createdBy));
  return mapPage(page, ({ mute, ...player }) => ({
    ...player,
    id: mute.id,
    userId: mute.userId,
    type: 'mute',
    reason: mute.reason,
    note: noteFor(viewer, mute),
    active: mute.settledAt === null && (mute.expiresAt ?? Infinity) > now,
    createdAt: toIso(mute.createdAt),
    createdBy: named(mute.createdBy),
    expiresAt: toIso(mute.expiresAt),
    liftedAt: toIso(mute.settledAt),
    undone: mute.undoneAt !== null,
  }));
}
