import { getUntypedClient } from '@trpc/client';
import type { TestServer } from '../../testing/server.ts';
import type { Keepsakes } from './scene.ts';

interface Question {
  as: keyof Keepsakes['users'];
  query: string;
  input?: object;
}

/** What a release said of its data. A later one must say the same, and may add fields. */
export interface Answer extends Question {
  output: unknown;
}

export function ask(
  server: TestServer,
  { users }: Keepsakes,
  { as, query, input }: Question,
): Promise<unknown> {
  return getUntypedClient(server.api(users[as])).query(query, input);
}

function questionsAbout({ users, ...kept }: Keepsakes): Question[] {
  const admin = (query: string, input?: object): Question => ({ as: 'admin', query, input });
  return [
    admin('settings.get'),
    admin('users.search'),
    admin('users.search', { query: 'ГРО' }),
    admin('users.search', { query: 'player@' }),
    admin('users.timeline', { userId: users.muted.id }),
    admin('users.linked', { userId: users.player.id }),
    admin('bans.list'),
    admin('addresses.list'),
    admin('addresses.imports'),
    admin('invites.list', { includeInactive: true }),
    admin('apiKeys.list', { includeInactive: true }),
    admin('cases.list', { status: 'open' }),
    admin('cases.list', { status: 'closed' }),
    admin('reports.get', { reportId: kept.reportId }),
    admin('appeals.list'),
    admin('endpoints.list'),
    admin('games.list'),
    admin('games.inspect', { gameId: kept.finishedGameId }),
    admin('security.events'),
    admin('security.atRisk'),
    admin('security.loginHistory', { userId: users.locked.id }),
    admin('mail.log'),
    admin('webhooks.list'),
    admin('webhooks.deliveries'),
    admin('mutes.list'),
    admin('profiles.list'),
    admin('team.overview', { from: '2031-03-01T06:00:00.000Z', to: '2031-03-05T06:00:00.000Z' }),
    admin('rules.list'),
    admin('rules.hits'),
    admin('rules.policy'),
    admin('cases.raid', { caseId: kept.studio?.raidCaseId }),
    admin('issuers.list'),
    admin('imports.list'),
    { as: 'player', query: 'games.view', input: { gameId: kept.runningGameId } },
    { as: 'player', query: 'rooms.members', input: { room: kept.room } },
    { as: 'muted', query: 'notices.mine' },
    admin('audit.list'),
  ];
}

export async function collectAnswers(server: TestServer, kept: Keepsakes): Promise<Answer[]> {
  const answers: Answer[] = [];
  for (const question of questionsAbout(kept))
    answers.push({ ...question, output: await ask(server, kept, question) });
  // Some readings add to the audit log, so it is recorded last and compared first.
  return answers.reverse();
}
