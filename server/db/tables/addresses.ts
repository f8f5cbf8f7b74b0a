import type { ImportFormat, ImportStatus } from '../../../shared/schemas/addresses.ts';
import type { Kit } from './kit.ts';
import type { ActorRef } from './moderation.ts';

export function addressTables({ table, index, text, integer, flag, json }: Kit) {
  const addressBans = table(
    'address_bans',
    {
      id: text().primaryKey(),
      /** In the one spelling that `parseRange` gives. */
      range: text().notNull(),
      reason: text().notNull(),
      createdAt: integer().notNull(),
      createdBy: json().$type<ActorRef>().notNull(),
      expiresAt: integer(),
      liftedAt: integer(),
      /** When it was lifted, else when it expires, else `FOREVER`. */
      endsAt: integer().notNull(),
      /** An imported row counts only while its import is `active`. */
      importId: text(),
    },
    (t) => [
      index('address_bans_range').on(t.range),
      index('address_bans_end').on(t.endsAt),
      index('address_bans_import').on(t.importId, t.id),
    ],
  );

  const addressImports = table('address_imports', {
    id: text().primaryKey(),
    status: text().$type<ImportStatus | 'abandoned'>().notNull(),
    format: text().$type<ImportFormat>().notNull(),
    reason: text().notNull(),
    createdAt: integer().notNull(),
    createdBy: json().$type<ActorRef>().notNull(),
    added: integer().notNull(),
    duplicates: integer().notNull(),
    skipped: integer().notNull(),
    /** Its rows: those `added`, and those that were banned already. `null` if it stored only the first. */
    ranges: integer(),
    /** How many of its rows are stored, and when the last step stored some. */
    written: integer().notNull(),
    writtenAt: integer().notNull(),
    removedAt: integer(),
    /** Whether the rows of a removed or abandoned import have been deleted. */
    purged: flag().notNull(),
  });

  return { addressBans, addressImports };
}
