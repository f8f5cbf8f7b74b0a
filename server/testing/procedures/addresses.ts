import { freshAddress } from '../client.ts';
import type { ProcedureRows } from '../procedure-table.ts';

const reason = 'For the test';
const ban = () => ({ range: freshAddress(), reason, durationSeconds: 60 });
const file = () => ({ text: freshAddress(), reason, dryRun: false });

export const rows: ProcedureRows = {
  'addresses.list': { lowest: 'moderator' },
  'addresses.imports': { lowest: 'admin' },
  'addresses.preview': { lowest: 'admin', input: ban },
  'addresses.ban': { lowest: 'admin', input: ban, audits: 'address.ban' },
  'addresses.unban': {
    lowest: 'admin',
    input: async ({ admin }) => ({ banId: (await admin.api.addresses.ban.mutate(ban())).id }),
    audits: 'address.unban',
  },
  'addresses.import': { lowest: 'admin', input: file, audits: 'address.import' },
  'addresses.removeImport': {
    lowest: 'admin',
    input: ({ admin }) => admin.api.addresses.import.mutate(file()),
    audits: 'address.remove_import',
  },
};
