import type { InstancesOf } from '../../core/index.ts';
import type { Offered as Below } from '../integrations/index.ts';
import { ExportLinks } from './exports/export-links.ts';
import { Metrics } from './metrics/metrics.ts';
import { Traffic } from './metrics/traffic.ts';
import { Detection } from './security/detection.ts';
import { EventList } from './security/event-list.ts';
import { Retention } from './security/retention.ts';
import { Snapshots } from './stats/snapshots.ts';
import { Stats } from './stats/stats.ts';

export const classes = {
  eventList: EventList,
  detection: Detection,
  retention: Retention,
  exportLinks: ExportLinks,
  stats: Stats,
  snapshots: Snapshots,
  traffic: Traffic,
  metrics: Metrics,
};

export type Services = Below & InstancesOf<typeof classes>;
export type Needs<Name extends keyof Services> = Pick<Services, Name>;
