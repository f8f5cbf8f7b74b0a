import { randomInt } from 'node:crypto';
import type { GolfMove, GolfView } from '../../../shared/golf.ts';
import { CHAT_EVENT, gameRoom } from '../../../shared/protocol.ts';
import type { GameView } from '../../../shared/schemas/games.ts';
import { golfBot, seededRandom } from '../../modules/games/index.ts';
import { anyOf } from './cast.ts';
import { type SimulatedPlayer, someSeconds } from './simulated-player.ts';

// biome-ignore format: a row in English, and one in other languages
const REMARKS = [
  'Nice one', 'I needed that king', 'Who shuffled this?', 'Not another queen…', 'So close',
  'Bien joué !', '¡Qué suerte!', 'Вот это карта', '好牌！', 'いいね', 'حظ سعيد', '🙂',
];
const MOVES_A_REMARK = 10;

/** Decides from the player's own view, as a person would have to. */
export function chooseMove({ id, seq, seat, view, legalMoves }: GameView): GolfMove {
  const random = seededRandom(id, 'stand-in', seq);
  return golfBot(view as GolfView, legalMoves as GolfMove[], seat ?? 0, random);
}

/** Has `player` take every turn that they are offered, after some thought, and chat a little. */
export function playGolf(player: SimulatedPlayer): void {
  const { socket } = player;

  async function takeTurn(game: GameView): Promise<void> {
    if (game.game !== 'golf' || game.legalMoves.length === 0) return;
    await player.wait(someSeconds(1, 3));
    await socket.call('games.move', { gameId: game.id, seq: game.seq, move: chooseMove(game) });
    if (randomInt(MOVES_A_REMARK) > 0) return;
    const text = anyOf(REMARKS);
    await socket.publish(gameRoom(game.id), CHAT_EVENT, { text });
  }

  async function catchUp(): Promise<void> {
    for (const { id } of (await socket.call('games.mine', { status: 'running' })).items)
      await takeTurn(await socket.call('games.view', { gameId: id }));
  }

  socket.on('event', ({ room, event, data }) => {
    if (event === 'game:updated') player.act(() => takeTurn(data as GameView));
    if (event === 'game:ended') player.act(() => socket.unsubscribe(room));
  });
  socket.on('state', ({ status }) => {
    if (status === 'open') player.act(catchUp);
  });
}
