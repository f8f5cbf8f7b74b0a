import type { ProcedureRows } from '../procedure-table.ts';

export const rows: ProcedureRows = {
  'clock.now': { lowest: 'stranger' },
  'stats.overview': { lowest: 'moderator' },
  'stats.history': { lowest: 'moderator', input: () => ({ range: '24h' }) },
};
