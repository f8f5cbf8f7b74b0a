import type { Page } from '../../../shared/schemas/common.ts';
import type { User } from '../../../shared/schemas/users.ts';
import { api } from '../../client/api.ts';
/** The newest matches need not include the one whose whole name was typed, so that one comes first. */
export async function findPlayers(query: string, limit: number): Promise<Page<User>> {
  const [exact, partial] = await Promise.all([
    query.trim() === '' ? { items: [] } : api.users.search.query({ username: query }),
    api.users.search.query({ query, limit }),
  ]);
  const users = new Map([...exact.items, ...partial.items].map((user) => [user.id, user]));
  return { ...partial, items: [...users.values()] };
}
