import { defineModule } from '../../core/index.ts';
import * as exportsActions from './exports/actions.ts';
import { procedures } from './procedures.ts';
import { classes } from './services.ts';

export { DATASETS } from './exports/datasets.ts';
export { EXPORT_PREFIX } from './exports/export-links.ts';
export { ExportSource } from './exports/export-source.ts';
export { type ExportRow, FORMATS } from './exports/formats.ts';
export type { CloseReason, SocketKind, Traffic } from './metrics/traffic.ts';
export { roundDown, SNAPSHOT_PERIOD_MS } from './stats/snapshots.ts';

export const insight = defineModule(classes, procedures, [exportsActions]);
