import type { InstancesOf } from '../../core/index.ts';
import type { Offered as Below } from '../games/index.ts';
import { Appeals } from './appeals/appeals.ts';
import { BanList } from './bans/ban-list.ts';
import { BanMarks } from './bans/ban-marks.ts';
import { BulkBans } from './bans/bulk-bans.ts';
import { BulkActions } from './bulk/bulk-actions.ts';
import { CaseQueue } from './cases/case-queue.ts';
import { EvidenceStore } from './cases/evidence.ts';
import { EvidenceChoice } from './cases/evidence-choice.ts';
import { Reports } from './cases/reports.ts';
import { ErasedLinks } from './evasion/erased-links.ts';
import { EvasionWatch } from './evasion/evasion-watch.ts';
import { LinkedAccounts } from './evasion/linked-accounts.ts';
import { Suspects } from './evasion/suspects.ts';
import { GameRetention } from './retention/game-retention.ts';
import { GuestRetention } from './retention/guest-retention.ts';
import { Consequences } from './rules/consequences.ts';
import { HitLog } from './rules/hit-log.ts';
import { LineScreening } from './rules/line-screening.ts';
import { NameScreening } from './rules/name-screening.ts';
import { Rulebook } from './rules/rulebook.ts';
import { Strikes } from './rules/strikes.ts';
import { Trials } from './rules/trials.ts';
import { News } from './sanctions/news.ts';
import { Notices } from './sanctions/notices.ts';
import { Sanctions } from './sanctions/sanctions.ts';
import { Timeline } from './sanctions/timeline.ts';
import { RaidCases } from './shield/raid-cases.ts';
import { RaidRoll } from './shield/raid-roll.ts';
import { RaidWatch } from './shield/raid-watch.ts';
import { Shield } from './shield/shield.ts';
import { SanctionPace } from './team/pace.ts';
import { Team } from './team/team.ts';
import { WorkLog } from './team/work-log.ts';

export const classes = {
  banMarks: BanMarks,
  banList: BanList,
  news: News,
  sanctions: Sanctions,
  notices: Notices,
  timeline: Timeline,
  evidenceChoice: EvidenceChoice,
  evidence: EvidenceStore,
  reports: Reports,
  caseQueue: CaseQueue,
  appeals: Appeals,
  erasedLinks: ErasedLinks,
  linkedAccounts: LinkedAccounts,
  suspects: Suspects,
  evasionWatch: EvasionWatch,
  bulkBans: BulkBans,
  rulebook: Rulebook,
  strikes: Strikes,
  hitLog: HitLog,
  consequences: Consequences,
  trials: Trials,
  shield: Shield,
  raidCases: RaidCases,
  raidRoll: RaidRoll,
  raidWatch: RaidWatch,
  lineScreening: LineScreening,
  nameScreening: NameScreening,
  bulkActions: BulkActions,
  sanctionPace: SanctionPace,
  workLog: WorkLog,
  team: Team,
  gameRetention: GameRetention,
  guestRetention: GuestRetention,
};

export type Services = Below & InstancesOf<typeof classes>;
export type Needs<Name extends keyof Services> = Pick<Services, Name>;
/** What the modules above may use. */
export type Offered = Below &
  Needs<
    'banMarks' | 'sanctions' | 'notices' | 'reports' | 'evidenceChoice' | 'rulebook' | 'shield'
  >;
