import { banForAppeal, reportOn } from '../desk.ts';
import type { ProcedureRows, Scene } from '../procedure-table.ts';

const onTarget = ({ target }: Scene) => ({
  userId: target.id,
  userIds: [target.id],
  reason: 'For the test',
  note: 'A note',
  durationSeconds: 60,
  category: 'spam',
  action: 'ban',
});
const reported = async (scene: Scene) => ({
  ...onTarget(scene),
  ...(await reportOn(scene.server, scene.target)),
  decision: 'mute',
});
const banned = async (scene: Scene) => ({
  ...onTarget(scene),
  appealToken: await banForAppeal(scene.admin, scene.target),
  text: 'It was my cat',
});

async function appealed(scene: Scene) {
  const { id } = await scene.server.api().appeals.create.mutate(await banned(scene));
  return { appealId: id, decision: 'lift', answer: 'Mind the cat' };
}

export const rows: ProcedureRows = {
  'reports.create': { lowest: 'player', input: onTarget },
  'reports.mine': { lowest: 'player' },
  'reports.list': { lowest: 'moderator', input: reported },
  'reports.get': { lowest: 'moderator', input: reported },

  'cases.list': { lowest: 'moderator', input: reported },
  'cases.get': { lowest: 'moderator', input: reported },
  'cases.claim': { lowest: 'moderator', input: reported, audits: 'case.claim' },
  'cases.claimNext': { lowest: 'moderator', input: reported, audits: 'case.claim' },
  'cases.release': { lowest: 'moderator', input: reported, audits: 'case.release' },
  'cases.decide': { lowest: 'moderator', input: reported, audits: 'case.decide' },

  'users.warn': { lowest: 'moderator', input: onTarget, audits: 'user.warn' },
  'users.mute': { lowest: 'moderator', input: onTarget, audits: 'user.mute' },
  'users.unmute': {
    lowest: 'moderator',
    input: (scene) =>
      scene.admin.api.users.mute.mutate(onTarget(scene)).then(() => onTarget(scene)),
    audits: 'user.unmute',
  },
  'users.rename': { lowest: 'moderator', input: onTarget, audits: 'user.rename' },
  'users.addNote': { lowest: 'moderator', input: onTarget, audits: 'user.add_note' },
  'users.timeline': { lowest: 'moderator', input: reported },
  'users.linked': {
    lowest: 'moderator',
    async input(scene) {
      await (await scene.server.player()).connect({ address: scene.target.address });
      await scene.server.services.footprints.flush();
      return onTarget(scene);
    },
  },

  'bans.preview': { lowest: 'moderator', input: onTarget },
  'bans.banMany': { lowest: 'moderator', input: onTarget, audits: 'user.ban' },
  'bans.unbanMany': { lowest: 'moderator', input: banned, audits: 'user.unban' },
  'settings.presets': { lowest: 'moderator' },

  'notices.mine': { lowest: 'player' },
  'notices.acknowledge': {
    lowest: 'player',
    async input({ server, admin, caller }) {
      // As the warning would be, but without the rule of rank, which keeps admins from being warned.
      const { db, users, sanctions } = server.services;
      const actor = { type: 'user', id: admin.id, name: '', role: 'admin', address: null };
      const noticeId = await db.write(async (tx) =>
        sanctions.serveNotice(
          { tx, actor, user: await users.lock(tx, caller.id) },
          { kind: 'warn', reason: 'Behave' },
        ),
      );
      return { noticeId };
    },
  },
  'announcements.send': {
    lowest: 'admin',
    input: () => ({ text: 'Restart at noon' }),
    audits: 'announcement.send',
  },

  'appeals.view': { lowest: 'stranger', input: banned },
  'appeals.create': { lowest: 'stranger', input: banned },
  'appeals.list': { lowest: 'moderator', input: appealed },
  'appeals.decide': { lowest: 'moderator', input: appealed, audits: 'appeal.decide' },
};
