import { expect, test } from 'vitest';
import { SYSTEM_ACTOR } from '../../core/actions/actor.ts';
import { openLobby, updatesOn } from '../../testing/games.ts';
import { startServer } from '../../testing/server.ts';
import { seededRandom } from './random.ts';

function cardsIn(value) {
  if (typeof value !== 'object' || value === null) return [];
  if ('rank' in value) return [`${value.rank} of ${value.suit}`];
  return Object.values(value).flatMap(cardsIn);
}

/** With one deck, a card's name gives away its place. */
function hiddenFrom(seat, { deck, hands, held, turn }) {
  const faceDown = hands.flat().filter(({ up }) => !up);
  return cardsIn([deck, faceDown, held?.from === 'deck' && seat !== turn ? held : null]);
}

/** Starts Golf, then swaps the seed that was drawn for a known one. */
async function startSeededGolf(server, players, seed) {
  const { db, gameStore, gameUpdates } = server.services;
  const game = await openLobby(players, { rounds: 1, bots: 1 }, 'golf');
  const { sendAfterCommit } = gameUpdates;
  gameUpdates.sendAfterCommit = () => {};
  await players[0].api.games.start.mutate({ gameId: game.gameId });
  gameUpdates.sendAfterCommit = sendAfterCommit;
  await db.write(async (tx) =>
    gameStore.save(tx, { ...(await gameStore.lock(tx, game.gameId)), seed }),
  );
  return game;
}

test.each(['first seed', 'second seed'])(
  'no frame holds a hidden card, and replay gives the same game: %s',
  async (seed) => {
    const server = await startServer();
    const admin = await server.admin();
    await admin.api.settings.update.mutate({ limits: { framesPerSecond: 1000 } });
    const [ann, bob, watcher] = [
      await server.player(),
      await server.player(),
      await server.player(),
    ];
    const game = await startSeededGolf(server, [ann, bob], seed);
    const { gameId } = game;
    const viewers = [
      { seat: 0, socket: await ann.connect() },
      { seat: 2, socket: await bob.connect() },
      { seat: null, socket: await watcher.connect() },
    ];
    for (const { socket } of viewers)
      await socket.ask({ type: 'subscribe', room: `game:${gameId}` });

    for (let now = await game.view(ann); now.status === 'running'; now = await game.view(ann)) {
      const socket = viewers.find(({ seat }) => seat === now.turn)?.socket;
      if (!socket) continue;
      const { seq, legalMoves } = (await socket.call('games.view', { gameId })).data;
      const move = seededRandom(seed, 'stand-in', -seq).pick(legalMoves);
      expect((await socket.call('games.move', { gameId, seq, move })).type).toBe('result');
    }
    for (const { socket } of viewers) await socket.next({ event: 'game:ended' });

    const { gameStore, gameInspector, gameCatalog } = (await server.restart()).services;
    const match = await gameStore.get(gameId);
    const states = [];
    for (let at = 0; at <= match.moveCount; at += 1)
      states.push((await gameInspector.replay(SYSTEM_ACTOR, match, at)).state);
    expect(hiddenFrom(0, states[0])).toHaveLength(51);

    for (const { seat, socket } of viewers) {
      expect(updatesOn(socket).map(({ seq }) => seq)).toEqual([...states.keys()].slice(1));
      expect(JSON.stringify(socket.frames)).not.toContain(seed);
      for (const frame of socket.frames.filter((frame) => cardsIn(frame).length > 0)) {
        const state = states[frame.data.seq];
        const hidden = hiddenFrom(seat, state);
        expect(cardsIn(frame).filter((card) => hidden.includes(card))).toEqual([]);
        expect(frame.data.view).toEqual(gameCatalog.named('golf').view(state, seat));
      }
    }
  },
);
