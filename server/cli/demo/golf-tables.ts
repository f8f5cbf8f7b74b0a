import { CHAT_EVENT, gameRoom } from '../../../shared/protocol.ts';
import type { Services } from '../../modules/index.ts';
import { cycle } from './cast.ts';
import type { Chapter, Stop } from './chapter.ts';
import { playGolf } from './golfer.ts';
import { ignoreRefusal, SimulatedPlayer, someSeconds, stopAll } from './simulated-player.ts';

interface Table {
  people: number;
  options: { rounds: number; bots?: number };
}

/** Their people add up to `cast.golfers`. The last waits in its lobby until someone joins. */
const TABLES: Table[] = [
  { people: 3, options: { rounds: 3 } },
  { people: 2, options: { rounds: 1 } },
  { people: 4, options: { rounds: 9 } },
  { people: 2, options: { rounds: 2, bots: 1 } },
  { people: 1, options: { rounds: 3 } },
];

/** Opens a game for whoever is here, and starts it as soon as two people sit at it. */
async function tend(services: Services, table: Table, players: SimulatedPlayer[]): Promise<void> {
  const [host, ...guests] = players.filter(({ online }) => online);
  if (!host) return;
  const { socket, character } = host;
  const [latest] = (await services.gameList.list({ userId: character.id, limit: 1 })).items;
  const seated = latest?.seats.some((seat) => seat.userId === character.id && !seat.forfeited);
  const current = seated && latest?.endedAt === null ? latest : undefined;
  if (current?.status === 'running') return;

  const { options } = table;
  const { id, code } = current ?? (await socket.call('games.create', { game: 'golf', options }));
  for (const guest of guests) await guest.socket.call('games.join', { code });
  const { seats } = await socket.call('games.view', { gameId: id });
  if (seats.filter(({ userId }) => userId !== null).length < 2) return;

  const room = gameRoom(id);
  for (const player of [host, ...guests]) await player.socket.subscribe(room);
  await socket.call('games.start', { gameId: id });
  await socket.publish(room, CHAT_EVENT, { text: 'Good luck, all' });
}

async function runningRoom({ gameList }: Services, host: SimulatedPlayer): Promise<string | null> {
  const [latest] = (await gameList.list({ userId: host.character.id, limit: 1 })).items;
  return latest?.status === 'running' ? gameRoom(latest.id) : null;
}

export const golfTables: Chapter = {
  async live(node, cast): Promise<Stop> {
    const players = await Promise.all(
      cast.golfers.map((character) => SimulatedPlayer.arrive(node, character)),
    );
    for (const player of players) playGolf(player);
    const unseated = [...players];
    for (const table of TABLES) {
      const group = unseated.splice(0, table.people);
      const tendTable = (): Promise<void> => tend(node.services, table, group);
      await tendTable().catch(ignoreRefusal);
      const host = cycle(group, 0);
      host.repeat(() => someSeconds(3, 6), tendTable);
      cast.circles.push({ players: group, room: () => runningRoom(node.services, host) });
    }
    return () => stopAll(players);
  },
};
