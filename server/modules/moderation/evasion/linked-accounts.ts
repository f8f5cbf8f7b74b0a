import { and, desc, eq } from 'drizzle-orm';
import type { AccountLink, LinkedAccount } from '../../../../shared/schemas/links.ts';
import { noSuchUser } from '../../identity/index.ts';
import type { Needs } from '../services.ts';

/** For two accounts alone. Each further account that shares the same thing thins it. */
const POINTS = { device: 60, address: 30, invite: 20 } as const;
const SHARERS_COUNTED = 200;
const ACCOUNTS_SHOWN = 25;

const SHARED = {
  device: 'Used the same device',
  address: 'Played from the same address',
  invite: 'Joined by the same invite',
} as const;

function explain(kind: AccountLink['kind'], sharedBy: number): string {
  if (sharedBy === 2) return `${SHARED[kind]}, which no other account has.`;
  const more = `${sharedBy - 2}${sharedBy === SHARERS_COUNTED ? ' or more' : ''} other ${sharedBy === 3 ? 'account' : 'accounts'}`;
  return `${SHARED[kind]}, as did ${more}.`;
}

/** Accounts that may be one person. A link is a lead for staff, never grounds for an automatic ban. */
export class LinkedAccounts {
  constructor(private readonly deps: Needs<'db' | 'users' | 'footprints' | 'addressRefs'>) {}

  /** Strongest first, leaving out those under `minScore`. */
  async of(userId: string, minScore = 0): Promise<LinkedAccount[]> {
    const { users, addressRefs } = this.deps;
    const linksOf = new Map<string, AccountLink[]>();
    for (const { kind, value, sharers } of await this.sharedBy(userId)) {
      const others = sharers.filter((id) => id !== userId);
      const sharedBy = Math.min(others.length + 1, SHARERS_COUNTED);
      const points = Math.round((POINTS[kind] / others.length) * 10) / 10;
      const link = {
        kind,
        ...addressRefs.fields(kind === 'address' ? value : null),
        sharedBy,
        points,
        explanation: explain(kind, sharedBy),
      };
      for (const id of others) linksOf.set(id, [...(linksOf.get(id) ?? []), link]);
    }
    const ranked = [...linksOf]
      .map(([id, links]) => ({
        id,
        links,
        score: Math.min(100, Math.round(links.reduce((sum, { points }) => sum + points, 0))),
      }))
      .filter(({ score }) => score >= minScore)
      .sort((a, b) => b.score - a.score)
      .slice(0, ACCOUNTS_SHOWN);
    const usersById = await users.byIds(ranked.map(({ id }) => id));
    return ranked.flatMap(({ id, score, links }) => {
      const found = usersById.get(id);
      return found?.user.erasedAt === null ? { user: users.present(found), score, links } : [];
    });
  }

  private async sharedBy(
    userId: string,
  ): Promise<{ kind: AccountLink['kind']; value: string; sharers: string[] }[]> {
    const { db, users, footprints } = this.deps;
    const { footprints: prints, users: members } = db.tables;
    const user = (await users.byId(userId))?.user;
    if (!user) throw noSuchUser();
    const shared = [];
    for (const { kind, value } of [
      ...(await footprints.of(userId, 'device')),
      ...(await footprints.of(userId, 'address')),
    ]) {
      const rows = await db.scan
        .select({ id: prints.userId })
        .from(prints)
        .where(and(eq(prints.kind, kind), eq(prints.value, value)))
        .orderBy(desc(prints.lastSeenAt))
        .limit(SHARERS_COUNTED);
      shared.push({ kind, value, sharers: rows.map(({ id }) => id) });
    }
    if (user.inviteId === null) return shared;
    const joined = await db.scan
      .select({ id: members.id })
      .from(members)
      .where(eq(members.inviteId, user.inviteId))
      .limit(SHARERS_COUNTED);
    return [
      ...shared,
      { kind: 'invite', value: user.inviteId, sharers: joined.map(({ id }) => id) },
    ];
  }
}
