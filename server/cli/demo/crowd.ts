import type { Chapter, Stop } from './chapter.ts';
import { SimulatedPlayer } from './simulated-player.ts';

export const crowd: Chapter = {
  async live(node, cast): Promise<Stop> {
    const { db, users, logins } = node.services;
    const players = await Promise.all(
      cast.connected.map(async (character, index) => {
        const player = new SimulatedPlayer(node, character, index % 4 === 3);
        // Handed a login, as a game that remembers one would have, to spare the hashing.
        const login = await db.write(async (tx) =>
          logins.open(tx, await users.lock(tx, character.id), 'game', character.address),
        );
        await player.start(login);
        return player;
      }),
    );
    return () => {
      for (const player of players) player.stop();
    };
  },
};
