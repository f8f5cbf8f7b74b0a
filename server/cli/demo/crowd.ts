import type { Chapter, Stop } from './chapter.ts';
import { SimulatedPlayer, someSeconds, stopAll } from './simulated-player.ts';

/** The connected players that no other chapter plays. Every second one comes and goes. */
export const crowd: Chapter = {
  async live(node, cast): Promise<Stop> {
    const players = await Promise.all(
      cast.bystanders.map((character) => SimulatedPlayer.arrive(node, character)),
    );
    for (const player of players.filter((_, index) => index % 2 === 1)) {
      player.repeat(
        () => someSeconds(20, 80),
        async () => player.socket.close(),
      );
    }
    return () => stopAll(players);
  },
};
