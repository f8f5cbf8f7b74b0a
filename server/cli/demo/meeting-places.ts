import { randomInt } from 'node:crypto';
import { CHAT_EVENT } from '../../../shared/protocol.ts';
import type { Services } from '../../modules/index.ts';
import { disableEndpoint } from '../../modules/rooms/index.ts';
import { anyOf, type Cast, cycle } from './cast.ts';
import type { Chapter, Moment, Stop } from './chapter.ts';
import { SimulatedPlayer, someSeconds, stopAll } from './simulated-player.ts';

const ROOMS = [
  { name: 'lobby', visibility: 'public', members: 6 },
  { name: 'night-league', visibility: 'private', members: 3 },
] as const;

const SMALL_TALK = ['Anyone for Golf?', 'Back in five', 'Good evening', 'Rematch?', 'Всем привет'];

function rooms(services: Services, cast: Cast): Moment[] {
  return ROOMS.map(({ name, visibility, members }) => ({
    // Its members are among the newest players.
    daysAgo: 0.02,
    async happen(): Promise<void> {
      const ownerId = cycle(cast.chatters, 0).id;
      const { room } = await services.rooms.create(ownerId, { name, visibility });
      for (const { id: userId } of cast.chatters.slice(1, members))
        await services.rooms.addMember(ownerId, { room, userId });
    },
  }));
}

function endpoints(services: Services, cast: Cast): Moment[] {
  const { endpoints } = services;
  const owner = (index: number): string => cycle(cast.regulars, index).id;
  let endpointId = '';
  const reason = 'Relayed advertisements to everyone who connected';
  return [
    {
      daysAgo: 19,
      happen: () => endpoints.create(owner(0), { name: 'Kart race', mode: 'direct' }),
    },
    { daysAgo: 9, happen: () => endpoints.create(owner(1), { name: 'Pub quiz', mode: 'json' }) },
    {
      daysAgo: 4,
      async happen(): Promise<void> {
        const input = { name: 'Free coins', mode: 'prefix', prefix: 'ad:' } as const;
        endpointId = (await endpoints.create(owner(7), input)).id;
      },
    },
    {
      daysAgo: 3,
      happen: () => disableEndpoint.run(services, cast.actor(cast.admin), { endpointId, reason }),
    },
  ];
}

async function chat(player: SimulatedPlayer, room: string): Promise<void> {
  const { socket } = player;
  await socket.subscribe(room);
  player.repeat(
    () => someSeconds(20, 90),
    () => socket.publish(room, CHAT_EVENT, { text: anyOf(SMALL_TALK) }),
  );
}

function race(player: SimulatedPlayer, endpointId: string): void {
  const relay = player.client.relay(endpointId);
  player.repeat(
    () => someSeconds(10, 20),
    async () => {
      if (relay.state.status === 'open') relay.send(Uint8Array.of(randomInt(256), randomInt(256)));
      else if (player.online) relay.reconnect();
    },
  );
}

/** Rooms and relay endpoints, and a few players who use them. */
export const meetingPlaces: Chapter = {
  past: (services, cast) => [...rooms(services, cast), ...endpoints(services, cast)],

  async live(node, cast): Promise<Stop> {
    const players = await Promise.all(
      cast.chatters.map((character) => SimulatedPlayer.arrive(node, character)),
    );
    for (const { name, members } of ROOMS)
      await Promise.all(players.slice(0, members).map((player) => chat(player, `room:${name}`)));
    cast.circles.push({ players, room: async () => 'room:lobby' });
    const ownerId = cycle(cast.regulars, 0).id;
    const { items: tracks } = await node.services.endpoints.list({ ownerId, limit: 5 });
    for (const player of players.slice(-2)) race(player, cycle(tracks, 0).id);
    return () => stopAll(players);
  },
};
