import type { Clock } from '../base/clock.ts';
import type { Config } from '../base/config.ts';
import type { Jobs } from '../base/jobs.ts';
import type { Keyring } from '../base/keyring.ts';
import type { Logger } from '../base/logger.ts';
import type { Site } from '../base/site.ts';
import type { Cluster } from '../cluster/cluster.ts';
import type { Database } from '../db/database.ts';
import type { Admins } from './accounts/admins.ts';
import type { Authenticator } from './accounts/authenticator.ts';
import type { PasswordHasher } from './accounts/hasher.ts';
import type { Impersonation } from './accounts/impersonation.ts';
import type { LastSeen } from './accounts/last-seen.ts';
import type { LinkTokens } from './accounts/link-tokens.ts';
import type { Logins } from './accounts/logins.ts';
import type { Passwords } from './accounts/passwords.ts';
import type { Registration } from './accounts/registration.ts';
import type { Roles } from './accounts/roles.ts';
import type { SecondFactor } from './accounts/second-factor.ts';
import type { SignIn } from './accounts/sign-in.ts';
import type { Tokens } from './accounts/tokens.ts';
import type { TotpEnrolments } from './accounts/totp-enrolment.ts';
import type { UserSearch } from './accounts/user-search.ts';
import type { Users } from './accounts/users.ts';
import type { AddressLimits } from './admission/address-limits.ts';
import type { Connections } from './admission/connections.ts';
import type { Passes } from './admission/passes.ts';
import type { ActorNames } from './audit/actor-names.ts';
import type { AuditLog } from './audit/audit-log.ts';
import type { AuditChain } from './audit/chain.ts';
import type { StaffActions } from './audit/staff-actions.ts';
import type { BanList } from './bans/ban-list.ts';
import type { BanMarks } from './bans/ban-marks.ts';
import type { Bans } from './bans/bans.ts';
import type { EndpointGate } from './endpoints/endpoint-gate.ts';
import type { Endpoints } from './endpoints/endpoints.ts';
import type { Invites } from './invites/invites.ts';
import type { Departures } from './matches/departures.ts';
import type { GameCatalog } from './matches/game-catalog.ts';
import type { Lobbies } from './matches/lobbies.ts';
import type { MatchList } from './matches/match-list.ts';
import type { MatchModeration } from './matches/match-moderation.ts';
import type { MatchStates } from './matches/match-states.ts';
import type { MatchStore } from './matches/match-store.ts';
import type { MatchTimers } from './matches/match-timers.ts';
import type { MatchUpdates } from './matches/match-updates.ts';
import type { Moves } from './matches/moves.ts';
import type { AddressRefs } from './privacy/address-refs.ts';
import type { Erasure } from './privacy/erasure.ts';
import type { PersonalData } from './privacy/personal-data.ts';
import type { AtRisk } from './risk/at-risk.ts';
import type { Footprints } from './risk/footprints.ts';
import type { Lockout } from './risk/lockout.ts';
import type { LoginHistories } from './risk/login-history.ts';
import type { Publisher } from './rooms/publisher.ts';
import type { RoomAccess } from './rooms/room-access.ts';
import type { RoomEvents } from './rooms/room-events.ts';
import type { Rooms } from './rooms/rooms.ts';
import type { EventRecorder } from './security/event-recorder.ts';
import type { SignInAttempts } from './security/sign-in-attempts.ts';
import type { SettingsStore } from './settings/settings-store.ts';
import type { Snapshots } from './stats/snapshots.ts';
import type { Stats } from './stats/stats.ts';
import type { ChangeFeed } from './sync/change-feed.ts';
import type { ConsoleUpdates } from './sync/console-updates.ts';
import type { Nodes } from './sync/nodes.ts';

/** What exists before any feature does. */
export interface Foundation {
  config: Config;
  site: Site;
  clock: Clock;
  log: Logger;
  jobs: Jobs;
  keys: Keyring;
  db: Database;
  cluster: Cluster;
}

export interface Services extends Foundation {
  actorNames: ActorNames;
  addressLimits: AddressLimits;
  addressRefs: AddressRefs;
  admins: Admins;
  atRisk: AtRisk;
  audit: AuditLog;
  auditChain: AuditChain;
  authenticator: Authenticator;
  banList: BanList;
  banMarks: BanMarks;
  bans: Bans;
  changes: ChangeFeed;
  connections: Connections;
  consoleUpdates: ConsoleUpdates;
  departures: Departures;
  endpointGate: EndpointGate;
  endpoints: Endpoints;
  erasure: Erasure;
  events: EventRecorder;
  footprints: Footprints;
  gameCatalog: GameCatalog;
  hasher: PasswordHasher;
  impersonation: Impersonation;
  invites: Invites;
  lastSeen: LastSeen;
  linkTokens: LinkTokens;
  lobbies: Lobbies;
  lockout: Lockout;
  loginHistories: LoginHistories;
  logins: Logins;
  matchList: MatchList;
  matchModeration: MatchModeration;
  matchStates: MatchStates;
  matchStore: MatchStore;
  matchTimers: MatchTimers;
  matchUpdates: MatchUpdates;
  moves: Moves;
  nodes: Nodes;
  passes: Passes;
  passwords: Passwords;
  personalData: PersonalData;
  publisher: Publisher;
  registration: Registration;
  roles: Roles;
  roomAccess: RoomAccess;
  roomEvents: RoomEvents;
  rooms: Rooms;
  secondFactor: SecondFactor;
  settings: SettingsStore;
  signIn: SignIn;
  signInAttempts: SignInAttempts;
  snapshots: Snapshots;
  staff: StaffActions;
  stats: Stats;
  tokens: Tokens;
  totp: TotpEnrolments;
  users: Users;
  userSearch: UserSearch;
}

/** A class names the services that it needs, and can reach no others. */
export type Needs<Name extends keyof Services> = Pick<Services, Name>;

/** Optional hooks of a service. They run only in a serving node, not in one-off commands. */
export interface Lifecycle {
  /** Loads state and schedules jobs, in wiring order, before the listener opens. */
  start?(): void | Promise<void>;
  /** Writes what is pending, in reverse order, after the listener has closed. */
  stop?(): Promise<void>;
}
