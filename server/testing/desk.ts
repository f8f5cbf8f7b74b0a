import { PASSWORD, refusal } from './client.ts';
import type { Account, TestServer } from './server.ts';

/** Has a fresh player report `target`. */
export async function reportOn(
  server: TestServer,
  target: Account,
  reporter?: Account,
): Promise<{ reportId: string; caseId: string }> {
  const { api } = reporter ?? (await server.player());
  const { id } = await api.reports.create.mutate({
    userId: target.id,
    category: 'spam',
    text: 'Again and again',
  });
  const { db } = server.services;
  const rows = await db.read.select().from(db.tables.reports);
  return { reportId: id, caseId: rows.find((row) => row.id === id)?.caseId ?? '' };
}

/** Bans `target`, and returns the token that their next sign-in is refused with. */
export async function banForAppeal(
  staff: Account,
  target: Account,
  durationSeconds: number | null = null,
): Promise<string> {
  await staff.api.users.ban.mutate({
    userId: target.id,
    reason: 'Cheating',
    note: 'Seen on stream',
    durationSeconds,
  });
  const { details } = await refusal(
    target.api.auth.login.mutate({ username: target.username, password: PASSWORD }),
  );
  return String(details.appealToken);
}
