import type { Kit } from './kit.ts';

export function statsTables({ table, integer }: Kit) {
  const statsSnapshots = table('stats_snapshots', {
    /** The start of the period. As the key, it keeps several nodes to one row. */
    at: integer().primaryKey(),
    online: integer().notNull(),
    activeGames: integer().notNull(),
    signUps: integer().notNull(),
    gameEvents: integer().notNull(),
  });

  return { statsSnapshots };
}
