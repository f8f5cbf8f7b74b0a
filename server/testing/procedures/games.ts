import type { ProcedureRows, Scene } from '../procedure-table.ts';
import type { Account } from '../server.ts';

async function lobby(host: Account, bots = 0) {
  const { id, code } = await host.api.games.create.mutate({ game: 'golf', options: { bots } });
  return { gameId: id, code, reason: 'For the test' };
}

const anothers = ({ target }: Scene) => lobby(target);

export const rows: ProcedureRows = {
  'games.catalog': { lowest: 'player' },
  'games.create': { lowest: 'player', input: () => ({ game: 'golf' }) },
  'games.join': { lowest: 'player', input: anothers },
  'games.find': { lowest: 'player', input: anothers },
  'games.start': { lowest: 'player', input: ({ caller }) => lobby(caller, 1) },
  'games.leave': { lowest: 'player', input: ({ caller }) => lobby(caller) },
  'games.view': { lowest: 'player', input: anothers },
  'games.move': {
    lowest: 'player',
    input: async ({ caller }) => {
      const { gameId } = await lobby(caller, 1);
      await caller.api.games.start.mutate({ gameId });
      const { seq, legalMoves } = await caller.api.games.view.query({ gameId });
      return { gameId, seq, move: legalMoves[0] };
    },
  },
  'games.mine': { lowest: 'player' },
  'games.list': { lowest: 'moderator' },
  'games.inspect': { lowest: 'moderator', input: anothers, audits: 'game.view' },
  'games.end': { lowest: 'moderator', input: anothers, audits: 'game.end' },
};
