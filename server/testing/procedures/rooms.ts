import type { ProcedureRows, Scene } from '../procedure-table.ts';

async function ownRoom({ caller, target }: Scene) {
  const { room } = await caller.api.rooms.create.mutate({
    name: caller.username,
    visibility: 'private',
  });
  await caller.api.rooms.addMember.mutate({ room, userId: target.id });
  return { room, userId: target.id, event: 'wave' };
}

async function ownEndpoint({ caller }: Scene) {
  return {
    endpointId: (await caller.api.endpoints.create.mutate({ name: 'Lamp' })).id,
    name: 'Bulb',
    reason: 'For the test',
  };
}

const targetsEndpoint = (scene: Scene) => ownEndpoint({ ...scene, caller: scene.target });

export const rows: ProcedureRows = {
  'rooms.create': {
    lowest: 'player',
    scope: 'publish',
    input: ({ caller }) => ({ name: caller.username, visibility: 'public' }),
  },
  'rooms.delete': { lowest: 'player', scope: 'publish', input: ownRoom },
  'rooms.addMember': { lowest: 'player', scope: 'publish', input: ownRoom },
  'rooms.removeMember': { lowest: 'player', scope: 'publish', input: ownRoom },
  'rooms.get': { lowest: 'player', input: ownRoom },
  'rooms.members': { lowest: 'player', input: ownRoom },
  'rooms.recentChat': { lowest: 'player', input: ownRoom },
  'rooms.mine': { lowest: 'player', input: ownRoom },
  'rooms.publish': { lowest: 'player', scope: 'publish', input: ownRoom },

  'endpoints.create': { lowest: 'player', input: () => ({ name: 'Lamp' }) },
  'endpoints.mine': { lowest: 'player', input: ownEndpoint },
  'endpoints.update': { lowest: 'player', input: ownEndpoint },
  'endpoints.delete': { lowest: 'player', input: ownEndpoint },
  'endpoints.list': { lowest: 'admin', input: ownEndpoint },
  'endpoints.disable': { lowest: 'admin', input: targetsEndpoint, audits: 'endpoint.disable' },
  'endpoints.enable': {
    lowest: 'admin',
    audits: 'endpoint.enable',
    async input(scene) {
      const input = await targetsEndpoint(scene);
      await scene.admin.api.endpoints.disable.mutate(input);
      return input;
    },
  },
};
