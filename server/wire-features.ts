import { Wiring } from './base/wiring.ts';
import { Admins } from './features/accounts/admins.ts';
import { Authenticator } from './features/accounts/authenticator.ts';
import { Guests } from './features/accounts/guests.ts';
import { PasswordHasher } from './features/accounts/hasher.ts';
import { LastSeen } from './features/accounts/last-seen.ts';
import { LinkTokens } from './features/accounts/link-tokens.ts';
import { Logins } from './features/accounts/logins.ts';
import { Passwords } from './features/accounts/passwords.ts';
import { Registration } from './features/accounts/registration.ts';
import { SecondFactor } from './features/accounts/second-factor.ts';
import { SignIn } from './features/accounts/sign-in.ts';
import { Tokens } from './features/accounts/tokens.ts';
import { TotpEnrolments } from './features/accounts/totp-enrolment.ts';
import { UserSearch } from './features/accounts/user-search.ts';
import { Users } from './features/accounts/users.ts';
import { AddressBanList } from './features/addresses/address-ban-list.ts';
import { AddressBans } from './features/addresses/address-bans.ts';
import { AddressImports } from './features/addresses/address-imports.ts';
import { RangePreviews } from './features/addresses/range-previews.ts';
import { AddressLimits } from './features/admission/address-limits.ts';
import { AdmissionChecks } from './features/admission/checks.ts';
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
import { BulkBans } from './features/bans/bulk-bans.ts';
import { EndpointGate } from './features/endpoints/endpoint-gate.ts';
import { Endpoints } from './features/endpoints/endpoints.ts';
import { Explain } from './features/explain/explain.ts';
import { LimitedAddresses } from './features/explain/limited-addresses.ts';
import { ExportLinks } from './features/exports/export-links.ts';
import { Happenings } from './features/happenings.ts';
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
import { GameInspector } from './features/matches/inspector.ts';
import { Lobbies } from './features/matches/lobbies.ts';
import { MatchList } from './features/matches/match-list.ts';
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
import { Notices } from './features/sanctions/notices.ts';
import { Sanctions } from './features/sanctions/sanctions.ts';
import { Timeline } from './features/sanctions/timeline.ts';
import { Detection } from './features/security/detection.ts';
import { EventList } from './features/security/event-list.ts';
import { EventRecorder } from './features/security/event-recorder.ts';
import { Retention } from './features/security/retention.ts';
import { SignInAttempts } from './features/security/sign-in-attempts.ts';
import type { Foundation, Services } from './features/services.ts';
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

/** Features start in this order, and stop in the reverse. */
export function wireFeatures(foundation: Foundation): Services {
  return new Wiring(foundation)
    .add('happenings', Happenings)
    .add('nodes', Nodes)
    .add('personalData', PersonalData)
    .add('changes', ChangeFeed)
    .add('roomEvents', RoomEvents)
    .add('consoleUpdates', ConsoleUpdates)
    .add('events', EventRecorder)
    .add('signInAttempts', SignInAttempts)
    .add('addressRefs', AddressRefs)
    .add('auditChain', AuditChain)
    .add('staff', StaffActions)
    .add('users', Users)
    .add('userSearch', UserSearch)
    .add('lastSeen', LastSeen)
    .add('actorNames', ActorNames)
    .add('audit', AuditLog)
    .add('webhookSender', WebhookSender)
    .add('webhookQueue', WebhookQueue)
    .add('apiKeys', ApiKeys)
    .add('settings', SettingsStore)
    .add('webhooks', Webhooks)
    .add('webhookLog', WebhookLog)
    .add('eventList', EventList)
    .add('detection', Detection)
    .add('retention', Retention)
    .add('addressBans', AddressBans)
    .add('addressBanList', AddressBanList)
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
    .add('admins', Admins)
    .add('totp', TotpEnrolments)
    .add('erasure', Erasure)
    .add('ownData', OwnDataExport)
    .add('atRisk', AtRisk)
    .add('loginHistories', LoginHistories)
    .add('admissionChecks', AdmissionChecks)
    .add('explain', Explain)
    .add('externalPlayers', ExternalPlayers)
    .add('limitedAddresses', LimitedAddresses)
    .add('exportLinks', ExportLinks)
    .add('stats', Stats)
    .add('snapshots', Snapshots)
    .add('gameCatalog', GameCatalog)
    .add('matchStore', MatchStore)
    .add('matchStates', MatchStates)
    .add('matchUpdates', MatchUpdates)
    .add('moves', Moves)
    .add('lobbies', Lobbies)
    .add('departures', Departures)
    .add('matchTimers', MatchTimers)
    .add('matchList', MatchList)
    .add('gameInspector', GameInspector)
    .add('banList', BanList)
    .add('roomAccess', RoomAccess)
    .add('chatLog', ChatLog)
    .add('rooms', Rooms)
    .add('publisher', Publisher)
    .add('notices', Notices)
    .add('endpointGate', EndpointGate)
    .add('endpoints', Endpoints)
    .add('sanctions', Sanctions)
    .add('timeline', Timeline)
    .add('evidence', EvidenceStore)
    .add('reports', Reports)
    .add('caseQueue', CaseQueue)
    .add('appeals', Appeals)
    .add('linkedAccounts', LinkedAccounts)
    .add('evasionWatch', EvasionWatch)
    .add('bulkBans', BulkBans)
    .add('traffic', Traffic)
    .add('metrics', Metrics).built;
}
