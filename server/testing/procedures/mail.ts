import { PASSWORD } from '../client.ts';
import type { ProcedureRows } from '../procedure-table.ts';

export const rows: ProcedureRows = {
  'auth.forgotPassword': {
    lowest: 'stranger',
    input: ({ target }) => ({ username: target.username }),
    ends: 'CONFLICT',
  },
  'auth.setEmail': {
    lowest: 'player',
    input: ({ caller }) => ({ email: `${caller.id}@example.com`, password: PASSWORD }),
  },
  'auth.sendVerification': { lowest: 'player', ends: 'CONFLICT' },
  'auth.verifyEmail': {
    lowest: 'stranger',
    input: async ({ server: { services }, target }) => {
      const link = await services.db.write((tx) =>
        services.linkTokens.issue(tx, 'verify', target.id),
      );
      return { verifyToken: link.token };
    },
  },
  'auth.checkLink': {
    lowest: 'stranger',
    input: async ({ admin }) => ({
      kind: 'invite',
      token: (await admin.api.invites.create.mutate()).code,
    }),
  },

  'mail.status': { lowest: 'admin' },
  'mail.test': { lowest: 'admin', input: () => ({ to: 'ops@example.com' }), audits: 'mail.test' },
  'mail.log': { lowest: 'admin' },
};
