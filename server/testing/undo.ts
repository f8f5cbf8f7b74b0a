import type { Account, TestServer } from './server.ts';

export const reason = 'A mistake';

export async function latestEntry({ api }: Pick<Account, 'api'>) {
  return (await api.audit.mine.query({ limit: 1 })).items[0];
}

export async function undoLatest(staff: Account, by = staff) {
  return by.api.audit.undo.mutate({ entryId: (await latestEntry(staff)).id, reason });
}

export async function withProfile(
  server: TestServer,
  admin: Account,
  profile: string,
): Promise<Account> {
  const member = await server.moderator();
  await admin.api.users.setRole.mutate({ userId: member.id, role: 'moderator', profile, reason });
  return member;
}
