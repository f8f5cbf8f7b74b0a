import { setTimeout as delay } from 'node:timers/promises';
import type WebSocket from 'ws';
import type { GameRef, GameView } from '../../../shared/schemas/games.ts';
import { type Build, FIRST_BUILD, THIS_BUILD } from '../builds.ts';
import { type Player, signUpCrowd } from '../crowd.ts';
import { printTable, ratioRow } from '../figures.ts';
import { call } from '../http-client.ts';
import type { Measured } from '../measured.ts';
import { sqliteStorage } from '../scratch.ts';
import { connectAll, dropAll, gatehouse } from './protocols.ts';
import { turnRulesOn } from './venue.ts';

const GAMES = 500;
const MOVES_A_ROUND = 10_000;
const TARGET = 0.5;

/** Two players in each game. While moves are left in the round, each answers a view as soon as it may. */
class Hall {
  private readonly held: (() => void)[] = [];
  private unsent = 0;
  private unanswered = 0;
  private round = { resolve: (): void => {}, reject: (_error: Error): void => {} };

  private constructor(
    private readonly server: Measured,
    private readonly sockets: WebSocket[],
  ) {
    for (const socket of sockets) socket.on('message', (bytes) => this.hear(socket, String(bytes)));
  }

  static async open(build: Build): Promise<Hall> {
    const env = sqliteStorage();
    const { admin, players } = await build.offline(env, (services) =>
      signUpCrowd(services, 2 * GAMES),
    );
    const server = await build.serve(env);
    if (build === THIS_BUILD) await turnRulesOn(server.url, admin);
    const hall = new Hall(server, await connectAll(gatehouse, server.url, players));
    for (let table = 0; table < GAMES; table += 1) {
      const [host, guest] = players.slice(2 * table) as [Player, Player];
      const input = { game: 'golf', options: { rounds: 18 } };
      const { id, code } = await call<GameRef>(server.url, host, 'games.create', input);
      await call(server.url, guest, 'games.join', { code });
      await call(server.url, host, 'games.start', { gameId: id });
    }
    return hall;
  }

  /** Microseconds of CPU for each move, with the checkpoint that follows them. */
  async play(): Promise<number> {
    const cpu = await this.server.cpuDuring(async () => {
      await new Promise<void>((resolve, reject) => {
        this.round = { resolve, reject };
        this.unsent = this.unanswered = MOVES_A_ROUND;
        for (const move of this.held.splice(0)) move();
      });
      await delay(1500);
    });
    return cpu / MOVES_A_ROUND;
  }

  async close(): Promise<void> {
    await this.server.stop();
    dropAll(this.sockets);
  }

  private hear(socket: WebSocket, text: string): void {
    const frame = JSON.parse(text);
    if (frame.type === 'result' && --this.unanswered === 0) this.round.resolve();
    if (frame.type === 'error') this.round.reject(new Error(`A move was refused: ${text}`));
    if (frame.event !== 'game:updated') return;
    const { id: gameId, seq, legalMoves }: GameView = frame.data;
    const move = legalMoves[seq % legalMoves.length];
    if (move === undefined) return;
    const send = (): void => {
      this.unsent -= 1;
      const input = { gameId, seq, move };
      socket.send(JSON.stringify({ type: 'call', id: seq, procedure: 'games.move', input }));
    };
    if (this.unsent > 0) send();
    else this.held.push(send);
  }
}

export async function measureMoves(rounds: number): Promise<void> {
  const halls = [await Hall.open(THIS_BUILD), await Hall.open(FIRST_BUILD)];
  const costs: [number[], number[]] = [[], []];
  for (const hall of halls) await hall.play();
  for (let round = 0; round < rounds; round += 1)
    for (const [index, hall] of halls.entries()) costs[index]?.push(await hall.play());
  for (const hall of halls) await hall.close();
  printTable(
    `Stored Golf moves, ${GAMES} games at once, SQLite`,
    ['Work', THIS_BUILD.name, FIRST_BUILD.name, 'Ratio', 'Target', ''],
    [ratioRow('CPU per move, µs', ...costs, TARGET)],
  );
}
