import type { ProcedureRows } from '../procedure-table.ts';

export const rows: ProcedureRows = {
  'security.events': { lowest: 'moderator' },
  'security.lastHour': { lowest: 'moderator' },
};
