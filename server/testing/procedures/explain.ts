import type { ProcedureRows } from '../procedure-table.ts';

export const rows: ProcedureRows = {
  'security.explain': { lowest: 'moderator', input: ({ target }) => ({ userId: target.id }) },
  'security.limited': { lowest: 'moderator' },
  'security.clearLimit': {
    lowest: 'admin',
    input: ({ target }) => ({ rule: 'autoBan', address: target.address, reason: 'A campus' }),
    audits: 'limit.clear',
  },
  'security.exempt': {
    lowest: 'admin',
    input: ({ target }) => ({ address: target.address, reason: 'A campus' }),
    audits: 'settings.update',
  },
  'exports.create': {
    lowest: 'moderator',
    input: () => ({ dataset: 'bans', format: 'csv' }),
    audits: 'export.create',
  },
};
