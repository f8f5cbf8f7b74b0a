import { randomBytes } from 'node:crypto';
import { hostname } from 'node:os';
import { setTimeout as delay } from 'node:timers/promises';
import { type Clock, systemClock } from './base/clock.ts';
import type { Config } from './base/config.ts';
import { Jobs } from './base/jobs.ts';
import { createLogger, type Logger } from './base/logger.ts';
import { VERSION } from './base/paths.ts';
import { Site } from './base/site.ts';
import { Wiring } from './base/wiring.ts';
import type { Cluster } from './cluster/cluster.ts';
import { createMemoryCluster } from './cluster/memory/cluster.ts';
import { createRedisCluster } from './cluster/redis/cluster.ts';
import { openPostgres } from './db/postgres/open.ts';
import { openSqlite, sqliteFile } from './db/sqlite/open.ts';
import { Admins } from './features/accounts/admins.ts';
import { Authenticator } from './features/accounts/authenticator.ts';
import { Guests } from './features/accounts/guests.ts';
import { PasswordHasher } from './features/accounts/hasher.ts';
import { Impersonation } from './features/accounts/impersonation.ts';
import { LastSeen } from './features/accounts/last-seen.ts';
import { LinkTokens } from './features/accounts/link-tokens.ts';
import { Logins } from './features/accounts/logins.ts';
import { Passwords } from './features/accounts/passwords.ts';
import { Registration } from './features/accounts/registration.ts';
import { Roles } from './features/accounts/roles.ts';
import { SecondFactor } from './features/accounts/second-factor.ts';
import { SignIn } from './features/accounts/sign-in.ts';
import { Tokens } from './features/accounts/tokens.ts';
import { TotpEnrolments } from './features/accounts/totp-enrolment.ts';
import { UserSearch } from './features/accounts/user-search.ts';
import { Users } from './features/accounts/users.ts';
import { AddressBanList } from './features/addresses/address-ban-list.ts';
import { AddressBans } from './features/addresses/address-bans.ts';
import { AddressImports } from './features/addresses/address-imports.ts';
import { AddressModeration } from './features/addresses/address-moderation.ts';
import { RangePreviews } from './features/addresses/range-previews.ts';
import { AddressLimits } from './features/admission/address-limits.ts';
import { Connections } from './features/admission/connections.ts';
import { Passes } from './features/admission/passes.ts';
import { UserLimits } from './features/admission/user-limits.ts';
import { Appeals } from './features/appeals/appeals.ts';
import { ActorNames } from './features/audit/actor-names.ts';
import { AuditLog } from './features/audit/audit-log.ts';
import { AuditChain } from './features/audit/chain.ts';
import { StaffActions } from './features/audit/staff-actions.ts';
import { BanList } from './features/bans/ban-list.ts';
import { BanMarks } from './features/bans/ban-marks.ts';
import { Bans } from './features/bans/bans.ts';
import { BulkBans } from './features/bans/bulk-bans.ts';
import { EndpointGate } from './features/endpoints/endpoint-gate.ts';
import { Endpoints } from './features/endpoints/endpoints.ts';
import { Explain } from './features/explain/explain.ts';
import { LimitRelief } from './features/explain/limit-relief.ts';
import { LimitedAddresses } from './features/explain/limited-addresses.ts';
import { RuleReadings } from './features/explain/rule-readings.ts';
import { ExportLinks } from './features/exports/export-links.ts';
import { ApiKeys } from './features/integration/api-keys.ts';
import { ExternalPlayers } from './features/integration/external-players.ts';
import { Invites } from './features/invites/invites.ts';
import { EvasionWatch } from './features/links/evasion-watch.ts';
import { LinkedAccounts } from './features/links/linked-accounts.ts';
import { Emails } from './features/mail/emails.ts';
import { ForgottenPasswords } from './features/mail/forgotten-passwords.ts';
import { MailLog } from './features/mail/mail-log.ts';
import { Mailer } from './features/mail/mailer.ts';
import { Departures } from './features/matches/departures.ts';
import { GameCatalog } from './features/matches/game-catalog.ts';
import { Lobbies } from './features/matches/lobbies.ts';
import { MatchList } from './features/matches/match-list.ts';
import { MatchModeration } from './features/matches/match-moderation.ts';
import { MatchStates } from './features/matches/match-states.ts';
import { MatchStore } from './features/matches/match-store.ts';
import { MatchTimers } from './features/matches/match-timers.ts';
import { MatchUpdates } from './features/matches/match-updates.ts';
import { Moves } from './features/matches/moves.ts';
import { Metrics } from './features/metrics/metrics.ts';
import { Traffic } from './features/metrics/traffic.ts';
import { AddressRefs } from './features/privacy/address-refs.ts';
import { Erasure } from './features/privacy/erasure.ts';
import { OwnDataExport } from './features/privacy/own-data.ts';
import { PersonalData } from './features/privacy/personal-data.ts';
import { CaseDecisions } from './features/reports/case-decisions.ts';
import { CaseQueue } from './features/reports/case-queue.ts';
import { ChatLog } from './features/reports/chat-log.ts';
import { EvidenceStore } from './features/reports/evidence.ts';
import { Reports } from './features/reports/reports.ts';
import { AtRisk } from './features/risk/at-risk.ts';
import { Footprints } from './features/risk/footprints.ts';
import { Lockout } from './features/risk/lockout.ts';
import { LoginHistories } from './features/risk/login-history.ts';
import { Publisher } from './features/rooms/publisher.ts';
import { RoomAccess } from './features/rooms/room-access.ts';
import { RoomEvents } from './features/rooms/room-events.ts';
import { Rooms } from './features/rooms/rooms.ts';
import { Announcements } from './features/sanctions/announcements.ts';
import { Notices } from './features/sanctions/notices.ts';
import { Sanctions } from './features/sanctions/sanctions.ts';
import { Timeline } from './features/sanctions/timeline.ts';
import { Detection } from './features/security/detection.ts';
import { EventList } from './features/security/event-list.ts';
import { EventRecorder } from './features/security/event-recorder.ts';
import { Retention } from './features/security/retention.ts';
import { SignInAttempts } from './features/security/sign-in-attempts.ts';
import type { Foundation, Lifecycle, Needs, Services } from './features/services.ts';
import { openKeyring } from './features/settings/secret.ts';
import { SettingsStore } from './features/settings/settings-store.ts';
import { Snapshots } from './features/stats/snapshots.ts';
import { Stats } from './features/stats/stats.ts';
import { ChangeFeed } from './features/sync/change-feed.ts';
import { ConsoleUpdates } from './features/sync/console-updates.ts';
import { Nodes } from './features/sync/nodes.ts';
import { WebhookLog } from './features/webhooks/delivery-log.ts';
import { WebhookQueue } from './features/webhooks/queue.ts';
import { WebhookSender } from './features/webhooks/sender.ts';
import { Webhooks } from './features/webhooks/webhooks.ts';
import { Gateway } from './gateway/gateway.ts';
import { checkListenable, listen } from './http/listen.ts';
import { Requests } from './http/request.ts';
import { Routes } from './http/routes.ts';
import { loadUws } from './http/uws.ts';

export interface Options {
  clock?: Clock;
  log?: Logger;
}

/** An installation's data and features, with no listener: what one-off commands work on. */
export interface Installation {
  services: Services;
  close(): Promise<void>;
}

export interface RunningNode extends Installation {
  url: string;
  /** The link that makes the first admin, while there is none. */
  setupUrl: string | null;
}

/** How long a stop waits for requests under way. */
const DRAIN_MS = 5000;

function wire(foundation: Foundation): Services {
  return new Wiring(foundation)
    .add('nodes', Nodes)
    .add('personalData', PersonalData)
    .add('changes', ChangeFeed)
    .add('roomEvents', RoomEvents)
    .add('consoleUpdates', ConsoleUpdates)
    .add('events', EventRecorder)
    .add('signInAttempts', SignInAttempts)
    .add('addressRefs', AddressRefs)
    .add('users', Users)
    .add('userSearch', UserSearch)
    .add('lastSeen', LastSeen)
    .add('actorNames', ActorNames)
    .add('auditChain', AuditChain)
    .add('audit', AuditLog)
    .add('webhookSender', WebhookSender)
    .add('webhookQueue', WebhookQueue)
    .add('staff', StaffActions)
    .add('apiKeys', ApiKeys)
    .add('settings', SettingsStore)
    .add('webhooks', Webhooks)
    .add('webhookLog', WebhookLog)
    .add('eventList', EventList)
    .add('detection', Detection)
    .add('retention', Retention)
    .add('addressBans', AddressBans)
    .add('addressBanList', AddressBanList)
    .add('addressModeration', AddressModeration)
    .add('rangePreviews', RangePreviews)
    .add('addressImports', AddressImports)
    .add('addressLimits', AddressLimits)
    .add('userLimits', UserLimits)
    .add('passes', Passes)
    .add('connections', Connections)
    .add('hasher', PasswordHasher)
    .add('tokens', Tokens)
    .add('authenticator', Authenticator)
    .add('linkTokens', LinkTokens)
    .add('mailLog', MailLog)
    .add('mailer', Mailer)
    .add('lockout', Lockout)
    .add('footprints', Footprints)
    .add('secondFactor', SecondFactor)
    .add('banMarks', BanMarks)
    .add('logins', Logins)
    .add('invites', Invites)
    .add('registration', Registration)
    .add('guests', Guests)
    .add('signIn', SignIn)
    .add('passwords', Passwords)
    .add('emails', Emails)
    .add('forgottenPasswords', ForgottenPasswords)
    .add('roles', Roles)
    .add('admins', Admins)
    .add('totp', TotpEnrolments)
    .add('impersonation', Impersonation)
    .add('erasure', Erasure)
    .add('ownData', OwnDataExport)
    .add('atRisk', AtRisk)
    .add('loginHistories', LoginHistories)
    .add('ruleReadings', RuleReadings)
    .add('explain', Explain)
    .add('externalPlayers', ExternalPlayers)
    .add('limitedAddresses', LimitedAddresses)
    .add('limitRelief', LimitRelief)
    .add('exportLinks', ExportLinks)
    .add('stats', Stats)
    .add('snapshots', Snapshots)
    .add('bans', Bans)
    .add('gameCatalog', GameCatalog)
    .add('matchStore', MatchStore)
    .add('matchStates', MatchStates)
    .add('matchUpdates', MatchUpdates)
    .add('moves', Moves)
    .add('lobbies', Lobbies)
    .add('departures', Departures)
    .add('matchTimers', MatchTimers)
    .add('matchList', MatchList)
    .add('matchModeration', MatchModeration)
    .add('banList', BanList)
    .add('roomAccess', RoomAccess)
    .add('notices', Notices)
    .add('chatLog', ChatLog)
    .add('rooms', Rooms)
    .add('publisher', Publisher)
    .add('endpointGate', EndpointGate)
    .add('endpoints', Endpoints)
    .add('sanctions', Sanctions)
    .add('announcements', Announcements)
    .add('timeline', Timeline)
    .add('evidence', EvidenceStore)
    .add('reports', Reports)
    .add('caseQueue', CaseQueue)
    .add('caseDecisions', CaseDecisions)
    .add('appeals', Appeals)
    .add('linkedAccounts', LinkedAccounts)
    .add('evasionWatch', EvasionWatch)
    .add('bulkBans', BulkBans)
    .add('traffic', Traffic)
    .add('metrics', Metrics).built;
}

async function joinCluster({
  config,
  keys,
  clock,
  log,
}: Needs<'config' | 'keys' | 'clock' | 'log'>): Promise<Cluster> {
  const node = {
    id: randomBytes(4).toString('hex'),
    host: hostname(),
    version: VERSION,
    startedAt: clock.now(),
  };
  if (config.redisUrl === null) return createMemoryCluster(node, clock);
  return createRedisCluster({
    url: config.redisUrl,
    namespace: keys.fingerprint.slice(0, 8),
    node,
    clock,
    log,
  });
}

/** Migrates the database and checks the secret. */
export async function openInstallation(
  config: Config,
  options: Options = {},
): Promise<Installation> {
  const { clock = systemClock, log = createLogger(config.logLevel) } = options;
  const db =
    config.databaseUrl === null
      ? openSqlite(sqliteFile(config.dataDir))
      : await openPostgres(config.databaseUrl);
  try {
    const keys = await openKeyring(config, db);
    const cluster = await joinCluster({ config, keys, clock, log });
    const jobs = new Jobs(clock, log);
    const services = wire({ config, site: new Site(config), clock, log, jobs, keys, db, cluster });
    const close = async (): Promise<void> => {
      await cluster.close();
      await db.close();
    };
    return { services, close };
  } catch (error) {
    await db.close();
    throw error;
  }
}

/** Serves the API, the gateway and the console from one listener. */
export async function startNode(config: Config, options: Options = {}): Promise<RunningNode> {
  const uws = loadUws();
  const address = await checkListenable(config.host, config.port);
  const installation = await openInstallation(config, options);
  const { services } = installation;
  const app = uws.App();
  const requests = new Requests(services);
  const gateway = new Gateway(services, requests, app);
  const routes = new Routes(services, requests);
  app.any('/*', (response, request) => routes.handle(response, request));

  const features: Lifecycle[] = Object.values(services).filter(
    (service) => service !== services.jobs,
  );
  let stopListening = (): void => {};
  const stop = async (): Promise<void> => {
    stopListening();
    routes.stop();
    gateway.stop();
    await Promise.race([services.jobs.stop(), delay(DRAIN_MS, undefined, { ref: false })]);
    for (const feature of features.toReversed())
      await services.jobs.run('stop', () => feature.stop?.());
    app.close();
    await installation.close();
  };

  try {
    for (const feature of [...features, gateway]) await feature.start?.();
    await services.admins.createConfigured();
    const listener = await listen(uws, app, address, config.port);
    stopListening = listener.close;
    services.site.listeningOn(listener.port);
    const setupUrl = await services.admins.setupLink();
    let stopped: Promise<void> | undefined;
    return {
      services,
      url: services.site.listenerUrl,
      setupUrl,
      close: () => (stopped ??= stop()),
    };
  } catch (error) {
    await stop();
    throw error;
  }
}
