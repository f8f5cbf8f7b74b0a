import { toIso } from '../../../shared/time.ts';
import { reportOn } from '../desk.ts';
import type { ProcedureRows, Scene } from '../procedure-table.ts';

const reason = 'For the test';
const span = ({ server }: Scene) => ({ from: toIso(server.services.clock.now() - 1000) });

/** Someone else has warned the target. */
async function shift(scene: Scene) {
  const author = await scene.server.moderator();
  await author.api.users.warn.mutate({ userId: scene.target.id, reason });
  return { ...span(scene), actorId: author.id, reason };
}

const profileOf = ({ target }: Scene) => ({ name: target.username, permissions: [] });

export const rows: ProcedureRows = {
  'audit.mine': { lowest: 'moderator' },
  'audit.undo': {
    lowest: 'admin',
    audits: 'audit.undo',
    async input(scene) {
      const { actorId } = await shift(scene);
      const { items } = await scene.admin.api.audit.list.query({ actorId });
      return { entryId: items[0].id, reason };
    },
  },
  'audit.previewUndo': { lowest: 'admin', input: shift },
  'audit.undoMany': { lowest: 'admin', input: shift, audits: 'audit.undo' },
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
