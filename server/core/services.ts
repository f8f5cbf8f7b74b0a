import type { Clock } from '../base/clock.ts';
import type { Config } from '../base/config.ts';
import type { Jobs } from '../base/jobs.ts';
import type { Keyring } from '../base/keyring.ts';
import type { Logger } from '../base/logger.ts';
import type { Site } from '../base/site.ts';
import type { Cluster } from '../cluster/cluster.ts';
import type { Database } from '../db/database.ts';
import { ActorNames } from './actions/actor-names.ts';
import { StaffActions } from './actions/staff-actions.ts';
import { AuditLog } from './audit/audit-log.ts';
import { AuditChain } from './audit/chain.ts';
import { EventRecorder } from './events/event-recorder.ts';
import { Happenings } from './happenings.ts';
import { AddressLimits } from './limits/address-limits.ts';
import { FairShares } from './limits/fair-shares.ts';
import { HeldBack } from './limits/held-back.ts';
import { UserLimits } from './limits/user-limits.ts';
import type { InstancesOf } from './module.ts';
import { AddressRefs } from './privacy/address-refs.ts';
import { PersonalData } from './privacy/personal-data.ts';
import { SettingsStore } from './settings/settings-store.ts';
import { ChangeFeed } from './sync/change-feed.ts';
import { ConsoleUpdates } from './sync/console-updates.ts';
import { Nodes } from './sync/nodes.ts';
import { RoomEvents } from './sync/room-events.ts';
import { Inverses } from './undo/inverses.ts';
import { Shifts } from './undo/shifts.ts';
import { UndoRights } from './undo/undo-rights.ts';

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

export const classes = {
  happenings: Happenings,
  nodes: Nodes,
  personalData: PersonalData,
  changes: ChangeFeed,
  roomEvents: RoomEvents,
  consoleUpdates: ConsoleUpdates,
  events: EventRecorder,
  addressRefs: AddressRefs,
  auditChain: AuditChain,
  staff: StaffActions,
  actorNames: ActorNames,
  inverses: Inverses,
  undoRights: UndoRights,
  audit: AuditLog,
  shifts: Shifts,
  settings: SettingsStore,
  addressLimits: AddressLimits,
  userLimits: UserLimits,
  heldBack: HeldBack,
  fairShares: FairShares,
};

export type Services = Foundation & InstancesOf<typeof classes>;
export type Needs<Name extends keyof Services> = Pick<Services, Name>;
export type Offered = Services;
