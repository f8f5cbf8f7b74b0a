import { PASSWORD } from '../client.ts';
import type { ProcedureRows } from '../procedure-table.ts';

const key = { name: 'Backend', scopes: ['check'] } as const;

export const rows: ProcedureRows = {
  'apiKeys.create': { lowest: 'admin', input: () => key, audits: 'api_key.create' },
  'apiKeys.list': {
    lowest: 'admin',
    input: ({ admin }) => admin.api.apiKeys.create.mutate(key).then(() => ({})),
  },
  'apiKeys.revoke': {
    lowest: 'admin',
    input: async ({ admin }) => ({ keyId: (await admin.api.apiKeys.create.mutate(key)).id }),
    audits: 'api_key.revoke',
  },
  'audit.banLogs': { lowest: 'admin', scope: 'read' },

  'service.issueToken': {
    lowest: 'key',
    scope: 'tokens',
    input: ({ target }) => ({ externalId: `steam:${target.id}` }),
  },
  'service.check': {
    lowest: 'key',
    scope: 'check',
    input: ({ target }) => ({ userId: target.id }),
  },

  'auth.guest': { lowest: 'stranger', input: ({ target }) => ({ deviceSecret: target.id }) },
  'auth.upgrade': { lowest: 'player', input: () => ({ password: PASSWORD }), ends: 'CONFLICT' },
  'auth.exportData': { lowest: 'player' },
  'auth.eraseAccount': {
    lowest: 'player',
    playersOnly: true,
    input: () => ({ password: PASSWORD }),
  },
};
