import type { InstancesOf } from '../../core/index.ts';
import type { Offered as Below } from '../games/index.ts';
import { Appeals } from './appeals/appeals.ts';
import { BanList } from './bans/ban-list.ts';
import { BanMarks } from './bans/ban-marks.ts';
import { BulkBans } from './bans/bulk-bans.ts';
import { CaseQueue } from './cases/case-queue.ts';
import { EvidenceStore } from './cases/evidence.ts';
import { EvidenceChoice } from './cases/evidence-choice.ts';
import { Reports } from './cases/reports.ts';
import { ErasedLinks } from './evasion/erased-links.ts';
import { EvasionWatch } from './evasion/evasion-watch.ts';
import { LinkedAccounts } from './evasion/linked-accounts.ts';
import { GameRetention } from './retention/game-retention.ts';
import { GuestRetention } from './retention/guest-retention.ts';
import { News } from './sanctions/news.ts';
import { Notices } from './sanctions/notices.ts';
import { Sanctions } from './sanctions/sanctions.ts';
import { Timeline } from './sanctions/timeline.ts';
import { SanctionPace } from './team/pace.ts';
import { Team } from './team/team.ts';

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
  evasionWatch: EvasionWatch,
  bulkBans: BulkBans,
  sanctionPace: SanctionPace,
  team: Team,
  gameRetention: GameRetention,
  guestRetention: GuestRetention,
};

export type Services = Below & InstancesOf<typeof classes>;
export type Needs<Name extends keyof Services> = Pick<Services, Name>;
/** What the modules above may use. */
export type Offered = Below & Needs<'banMarks'>;
