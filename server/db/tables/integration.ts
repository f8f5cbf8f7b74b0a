import type { Scope } from '../../../shared/permissions.ts';
import type { Kit } from './kit.ts';
import type { ActorRef } from './moderation.ts';

export function integrationTables({ table, index, uniqueIndex, text, integer, json }: Kit) {
  const apiKeys = table(
    'api_keys',
    {
      id: text().primaryKey(),
      name: text().notNull(),
      hash: text().notNull(),
      hint: text().notNull(),
      scopes: json().$type<Scope[]>().notNull(),
      createdAt: integer().notNull(),
      createdBy: json().$type<ActorRef>().notNull(),
      lastUsedAt: integer(),
      revokedAt: integer(),
    },
    (t) => [uniqueIndex('api_keys_hash').on(t.hash), index('api_keys_time').on(t.createdAt, t.id)],
  );

  return { apiKeys };
}
