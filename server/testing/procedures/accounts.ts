import { PASSWORD } from '../client.ts';
import type { ProcedureRows, Scene } from '../procedure-table.ts';

const reason = 'For the test';
const onTarget = ({ target }: Scene) => ({ userId: target.id, reason });
const ban = (scene: Scene) =>
  scene.admin.api.users.ban.mutate({ ...onTarget(scene), durationSeconds: 60 });

export const rows: ProcedureRows = {
  'auth.status': { lowest: 'stranger' },
  'auth.register': {
    lowest: 'stranger',
    input: ({ target }) => ({ username: `${target.username}b`, password: PASSWORD }),
  },
  'auth.login': {
    lowest: 'stranger',
    input: ({ target }) => ({ username: target.username, password: PASSWORD }),
  },
  'auth.consoleLogin': {
    lowest: 'stranger',
    input: ({ admin }) => ({ username: admin.username, password: PASSWORD }),
  },
  'auth.setup': {
    lowest: 'stranger',
    input: ({ server }) => ({
      setupToken: server.node.setupUrl?.split('#')[1],
      username: 'second',
      password: PASSWORD,
    }),
    ends: 'CONFLICT',
  },
  'auth.resetPassword': {
    lowest: 'stranger',
    input: async (scene) => ({
      ...(await scene.admin.api.users.forceReset.mutate(onTarget(scene))),
      password: 'a new password',
    }),
  },
  'auth.me': { lowest: 'player' },
  'auth.refresh': { lowest: 'player' },
  'auth.logout': { lowest: 'player' },
  'auth.changePassword': {
    lowest: 'player',
    input: () => ({ currentPassword: PASSWORD, newPassword: 'a new password' }),
  },

  'users.search': { lowest: 'moderator' },
  'users.get': { lowest: 'moderator', input: onTarget },
  'users.connections': {
    lowest: 'moderator',
    input: (scene) => scene.target.connect().then(() => onTarget(scene)),
  },
  'users.kick': { lowest: 'moderator', input: onTarget, audits: 'user.kick' },
  'users.ban': {
    lowest: 'moderator',
    input: (scene) => ({ ...onTarget(scene), durationSeconds: null }),
    audits: 'user.ban',
  },
  'users.unban': {
    lowest: 'moderator',
    input: (scene) => ban(scene).then(() => onTarget(scene)),
    audits: 'user.unban',
  },
  'users.setRole': {
    lowest: 'admin',
    input: (scene) => ({ ...onTarget(scene), role: 'moderator' }),
    audits: 'user.set_role',
  },
  'users.forceReset': { lowest: 'admin', input: onTarget, audits: 'user.force_reset' },

  'bans.list': { lowest: 'moderator', input: (scene) => ban(scene).then(() => ({})) },
  'bans.amend': {
    lowest: 'moderator',
    input: async (scene) => ({ banId: (await ban(scene)).ban?.id, reason, durationSeconds: 5 }),
    audits: 'user.amend_ban',
  },

  'invites.create': { lowest: 'admin', audits: 'invite.create' },
  'invites.list': { lowest: 'admin' },
  'invites.revoke': {
    lowest: 'admin',
    input: async ({ admin }) => ({ inviteId: (await admin.api.invites.create.mutate()).id }),
    audits: 'invite.revoke',
  },

  'audit.actions': { lowest: 'moderator' },
  'audit.list': { lowest: 'admin' },
  'cluster.status': { lowest: 'moderator' },
  'gateway.stats': { lowest: 'moderator' },
  'settings.get': { lowest: 'admin' },
  'settings.update': {
    lowest: 'admin',
    input: () => ({ limits: { roomsPerUser: 9 } }),
    audits: 'settings.update',
  },
};
