import type { ProcedureRows } from '../procedure-table.ts';

export const rows: ProcedureRows = {
  'stats.overview': { lowest: 'moderator' },
  'stats.history': { lowest: 'moderator', input: () => ({ range: '24h' }) },
};
