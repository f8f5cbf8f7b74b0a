import { outcome, PASSWORD } from '../client.ts';
import type { ProcedureRows, Scene } from '../procedure-table.ts';
import { codeFrom, enrol } from '../totp.ts';

async function onTarget({ server, target }: Scene) {
  await outcome(
    server.api(target).auth.login.mutate({ username: target.username, password: 'wrong' }),
  );
  return { userId: target.id, reason: 'For the test', flagged: true };
}

async function withRecoveryCode({ server, caller }: Scene) {
  return { password: PASSWORD, code: (await enrol(server, caller)).recoveryCodes[0] };
}

export const rows: ProcedureRows = {
  'security.atRisk': { lowest: 'admin', input: onTarget },
  'security.account': { lowest: 'admin', input: onTarget },
  'security.loginHistory': { lowest: 'admin', input: onTarget },
  'security.unlock': { lowest: 'admin', input: onTarget, audits: 'user.unlock' },
  'security.clearAttempts': { lowest: 'admin', input: onTarget, audits: 'user.clear_attempts' },
  'security.flag': { lowest: 'admin', input: onTarget, audits: 'user.flag' },

  'users.impersonate': { lowest: 'admin', input: onTarget, audits: 'user.impersonate' },
  'users.erase': { lowest: 'admin', input: onTarget, audits: 'user.erase' },
  'users.resetTotp': {
    lowest: 'admin',
    input: (scene) => enrol(scene.server, scene.target).then(() => onTarget(scene)),
    audits: 'user.reset_totp',
  },

  'auth.totpStatus': { lowest: 'player' },
  'auth.beginTotp': { lowest: 'player', input: () => ({ password: PASSWORD }) },
  'auth.confirmTotp': {
    lowest: 'player',
    input: async ({ server, caller }) => ({
      code: codeFrom((await caller.api.auth.beginTotp.mutate({ password: PASSWORD })).uri, server),
    }),
  },
  'auth.renewRecoveryCodes': { lowest: 'player', input: withRecoveryCode },
  'auth.disableTotp': { lowest: 'player', input: withRecoveryCode },
};
