import { toIso } from '../../../shared/time.ts';
import { outcome } from '../client.ts';
import { reportOn } from '../desk.ts';
import type { ProcedureRows, Scene } from '../procedure-table.ts';

const reason = 'For the test';
const span = ({ server }: Scene) => ({ from: toIso(server.services.clock.now() - 1000) });

/** The caller warns the target. One who may not is refused before the input counts. */
async function shift(scene: Scene) {
  const { caller, target, admin } = scene;
  await outcome(caller.api.users.warn.mutate({ userId: target.id, reason }));
  const { items } = await admin.api.audit.list.query({ actorId: caller.id });
  return { ...span(scene), actorId: caller.id, entryId: items[0]?.id, reason };
}

const profileOf = ({ target }: Scene) => ({ name: target.username, permissions: [] });

export const rows: ProcedureRows = {
  'audit.mine': { lowest: 'moderator' },
  'audit.undo': { lowest: 'moderator', input: shift, audits: 'audit.undo' },
  'audit.previewUndo': { lowest: 'moderator', input: shift },
  'audit.undoMany': { lowest: 'moderator', input: shift, audits: 'audit.undo' },
  'cases.escalate': {
    lowest: 'moderator',
    audits: 'case.escalate',
    input: async ({ server, target }) => ({ ...(await reportOn(server, target)), note: reason }),
  },
  'profiles.list': { lowest: 'moderator' },
  'profiles.save': { lowest: 'admin', input: profileOf, audits: 'profile.save' },
  'profiles.delete': {
    lowest: 'admin',
    audits: 'profile.delete',
    input: async (scene) => ({
      profileId: (await scene.admin.api.profiles.save.mutate(profileOf(scene))).id,
    }),
  },
  'team.overview': { lowest: 'admin', input: span },
  'team.members': { lowest: 'admin', input: span },
};
