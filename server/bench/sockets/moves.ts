import { setTimeout as delay } from 'node:timers/promises';
import type { GameRef, GameView } from '../../../shared/schemas/games.ts';
import type { Player } from '../crowd.ts';
import { median, printTable, verdict } from '../figures.ts';
import { call } from '../http-client.ts';
import { Measured } from '../measured.ts';
import { connectAll, dropAll, gatehouse } from './protocols.ts';
import type { Venue } from './venue.ts';

const GAMES = 500;
const ROUND_MS = 4000;
const TARGET = 3000;

/** Two players in each game, each answering every view that gives them a move, as fast as they can. */
export async function measureMoves({ env, players }: Venue, rounds: number): Promise<void> {
  const server = await Measured.gatehouse(env);
  const sockets = await connectAll(gatehouse, server.url, players.slice(0, 2 * GAMES));
  const games: string[] = [];
  for (let table = 0; table < GAMES; table += 1) {
    const [host, guest] = players.slice(2 * table) as [Player, Player];
    const { id, code } = await call<GameRef>(server.url, host, 'games.create', {
      game: 'golf',
      options: { rounds: 18 },
    });
    await call(server.url, guest, 'games.join', { code });
    games.push(id);
  }

  let stored = 0;
  let [playing, refusal] = [true, ''];
  for (const socket of sockets) {
    socket.on('message', (bytes) => {
      const frame = JSON.parse(bytes.toString());
      if (frame.type === 'result') stored += 1;
      if (frame.type === 'error' && playing) refusal = frame.message;
      if (frame.event !== 'game:updated' || !playing) return;
      const { id: gameId, seq, legalMoves }: GameView = frame.data;
      const move = legalMoves[seq % legalMoves.length];
      if (move !== undefined)
        socket.send(
          JSON.stringify({
            type: 'call',
            id: seq,
            procedure: 'games.move',
            input: { gameId, seq, move },
          }),
        );
    });
  }
  await Promise.all(
    games.map((gameId, table) =>
      call(server.url, { token: players[2 * table]?.token }, 'games.start', { gameId }),
    ),
  );
  await delay(ROUND_MS);

  const results: { rate: number; cpu: number }[] = [];
  while (results.length < rounds) {
    const [before, began] = [stored, performance.now()];
    const cpu = await server.cpuDuring(() => delay(ROUND_MS));
    results.push({
      rate: ((stored - before) * 1000) / (performance.now() - began),
      cpu: cpu / (stored - before),
    });
  }
  playing = false;
  await server.stop();
  dropAll(sockets);
  if (refusal) throw new Error(`A move was refused: ${refusal}`);
  const rate = median(results.map((result) => result.rate));
  printTable(
    `Stored Golf moves, ${GAMES} games at once, SQLite`,
    ['Moves a second', 'CPU per move, µs', 'Target', ''],
    [[rate, median(results.map(({ cpu }) => cpu)), TARGET, verdict(rate >= TARGET)]],
  );
}
