import { DAY, HOUR, toIso } from '../../../shared/time.ts';
import { raidCaseId } from './later-rows.ts';
import {
  addressOf,
  caseId,
  gameId,
  inviteId,
  reportId,
  STAFF,
  userId,
  usernameOf,
} from './rows.ts';
import { MODERATOR } from './staff.ts';

export interface Query {
  procedure: string;
  /** What is special about this case. */
  label: string;
  input: object;
  as?: 'moderator';
}

const cursorAt = (...keys: (string | number)[]): string =>
  Buffer.from(JSON.stringify(keys)).toString('base64url');

const [busy, plain] = [{ userId: userId(100) }, { userId: userId(4242) }];

/** Every query that the first release's console made, in the forms that cost most. */
export function consoleQueries(scale: number, now: number): Query[] {
  const since = (ms: number): { from: string } => ({ from: toIso(now - ms) });
  const searches = {
    'one common letter': 'a',
    'two common letters': 'ar',
    'two rare letters': 'qx',
    'one missing letter': 'ж',
    'a common part': 'dark',
    'a middling part': 'darkfox',
    'a whole name': usernameOf(4242),
    missing: 'zzyzxqq',
    'missing, of common parts': 'darkdarkdarkdark',
    Cyrillic: 'ИВАНОВ',
    'in most emails': 'example',
    'an id': plain.userId,
  };
  return listOf({
    'users.search': {
      all: {},
      ...Object.fromEntries(Object.entries(searches).map(([label, query]) => [label, { query }])),
      'deep page': { cursor: cursorAt(10_000 * scale) },
      'common, deep page': { query: 'ar', cursor: cursorAt(100_000 * scale) },
      banned: { status: 'banned' },
      active: { status: 'active' },
      erased: { status: 'erased' },
      moderators: { role: 'moderator' },
      'common, banned': { query: 'ar', status: 'banned' },
      'common, moderators': { query: 'a', role: 'moderator' },
      'by invite': { inviteId: inviteId(7) },
    },
    'users.get': { one: plain },
    'users.connections': { one: plain },
    'users.timeline': { plain, 'busy player': busy },
    'users.linked': { plain, 'shared address': busy },
    'bans.list': {
      all: {},
      active: { active: true },
      ended: { active: false },
      'one player': plain,
      'deep page': { cursor: cursorAt(now - 650 * DAY, '') },
    },
    'bans.preview': { invite: { inviteId: inviteId(7), action: 'ban' } },
    'invites.list': { active: {}, all: { includeInactive: true } },
    'audit.list': {
      all: {},
      'deep page': { cursor: cursorAt(now - 650 * DAY, 0) },
      'common action': { action: 'user.warn' },
      'rare action': { action: 'invite.create' },
      'rare actor': { actorId: userId(STAFF - 1) },
      'actor and rare action': { actorId: userId(3), action: 'user.erase' },
      'rare actor and action': { actorId: userId(STAFF - 1), action: 'user.warn' },
      target: { targetType: 'user', targetId: plain.userId },
      'rare target type': { targetType: 'invite' },
      'actor and rare target type': { actorId: userId(3), targetType: 'invite' },
      'action and wrong target type': { action: 'user.warn', targetType: 'invite' },
      'busy target and action': { targetId: busy.userId, action: 'user.kick' },
      'one day': { from: toIso(now - 300 * DAY), to: toIso(now - 299 * DAY) },
    },
    'audit.banLogs': { all: {} },
    'security.events': {
      all: {},
      'last day': since(DAY),
      'last hour': since(HOUR),
      critical: { severities: ['critical'], ...since(7 * DAY) },
      'rare type': { types: ['csrf_blocked'] },
      'one player': plain,
      'busy player': busy,
      address: { address: addressOf(4242) },
      'shared address': { address: addressOf(100) },
      'player and shared address': { ...plain, address: addressOf(100) },
      'deep page': { to: toIso(now - 25 * DAY) },
    },
    'security.lastHour': { tiles: {} },
    'security.atRisk': {
      all: {},
      'by failures': { sortBy: 'failedAttempts' },
      'high scores by time': { minScore: 60, sortBy: 'lastFailedAttempt' },
      locked: { statuses: ['locked'] },
    },
    'security.account': { one: plain },
    'security.loginHistory': { plain, 'busy player, failures': { ...busy, outcome: 'failure' } },
    'security.explain': { plain, 'busy player': busy },
    'security.limited': { all: {} },
    'addresses.list': { all: {} },
    'addresses.preview': { 'a /24': { range: '198.51.100.0/24' }, 'a /8': { range: '23.0.0.0/8' } },
    'cases.list': { open: {}, closed: { status: 'closed' } },
    'cases.get': { one: { caseId: caseId(7) } },
    'reports.get': { one: { reportId: reportId(7) } },
    'appeals.list': { all: {}, open: { status: 'open' } },
    'games.list': {
      all: {},
      running: { status: 'running' },
      abandoned: { status: 'abandoned' },
      stuck: { stuck: true },
      'busy player': { userId: userId(3) },
      code: { code: 'G77' },
    },
    'games.inspect': { one: { gameId: gameId(7) } },
    'endpoints.list': { all: {}, disabled: { disabled: true } },
    'stats.overview': { tiles: { timeZone: 'Europe/Paris' } },
    'stats.history': { month: { range: '30d' } },
    'addresses.imports': { all: {} },
    'webhooks.list': { all: {} },
    'webhooks.deliveries': { all: {}, failed: { status: 'failed' } },
    'mail.status': { one: {} },
    'mail.log': { all: {} },
    'apiKeys.list': { all: {} },
    'settings.get': { all: {} },
    'settings.presets': { all: {} },
    'cluster.status': { nodes: {} },
    'gateway.stats': { counts: {} },
  });
}

/** Those of the pages and filters that came later. */
export function laterQueries(scale: number, now: number): Query[] {
  const joined = { joinedFrom: toIso(now - 3 * DAY) };
  const week = { from: toIso(now - 7 * DAY) };
  return listOf({
    'users.search': {
      muted: { muted: true },
      online: { online: true },
      'joined lately': joined,
      'joined long ago': { joinedTo: toIso(now - 650 * DAY) },
      'shared address': { address: addressOf(100) },
      'said common words': { said: 'push mid' },
      'said missing words': { said: 'zzyzx' },
    },
    'users.previewBulk': {
      'a day of newcomers': { filter: { joinedFrom: toIso(now - 2 * DAY) }, action: 'warn' },
    },
    'bans.list': {
      'by one moderator': { createdBy: userId(3) },
      'by a rare one': { createdBy: userId(STAFF - 1) },
    },
    'mutes.list': { all: {}, 'in force': { active: true }, 'busy player': busy },
    'chat.list': {
      all: { all: true },
      room: { room: 'hall-7' },
      'busy player': busy,
      'common words': { query: 'push' },
      missing: { query: 'zzyzx' },
    },
    'rules.list': { all: {} },
    'rules.hits': { all: {}, 'busy player': busy },
    'shield.get': { one: {} },
    'cases.raid': { one: { caseId: raidCaseId(scale) } },
    'reports.list': { one: { caseId: caseId(7) } },
    'audit.mine': { all: {} },
    'audit.previewUndo': { 'a shift': { actorId: userId(MODERATOR), from: toIso(now - DAY) } },
    'team.overview': { week, quarter: { from: toIso(now - 90 * DAY) } },
    'profiles.list': { all: {} },
    'issuers.list': { all: {} },
    'imports.list': { all: {} },
  });
}

function listOf(cases: Record<string, Record<string, object>>): Query[] {
  const all = Object.entries(cases).flatMap(([procedure, inputs]) =>
    Object.entries(inputs).map(([label, input]): Query => ({ procedure, label, input })),
  );
  const masked = all.filter(
    ({ procedure, label }) =>
      /^(users.search|security.events|cases.list|chat.list|audit.mine)$/.test(procedure) &&
      /^(all|open|closed|a common part|missing)$/.test(label),
  );
  return [
    ...all,
    ...masked.map(
      (query): Query => ({ ...query, label: `${query.label}, as a moderator`, as: 'moderator' }),
    ),
  ];
}
