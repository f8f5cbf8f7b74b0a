import type { Kit } from './kit.ts';

export function systemTables({ table, text, integer, json, serial }: Kit) {
  /** Single values: the secret's fingerprint, the settings, the head of the audit chain. */
  const meta = table('meta', {
    key: text().primaryKey(),
    value: json().$type<unknown>().notNull(),
  });

  /** Recent changes that every node must act on, in commit order. */
  const changes = table('changes', {
    seq: serial(),
    createdAt: integer().notNull(),
    nodeId: text().notNull(),
    change: json().$type<unknown>().notNull(),
  });

  return { meta, changes };
}
