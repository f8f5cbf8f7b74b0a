import { createHmac } from 'node:crypto';
import type { Random } from '../../../shared/game.ts';

/** Replay calls no bot and no timeout, so their draws must not shift those of the rules. */
export type Stream = 'rules' | 'stand-in';

const DRAW_BYTES = 6;
const DRAW_RANGE = 2 ** (8 * DRAW_BYTES);

/** Keyed by the seed, so what players have seen tells them nothing of what is to come. */
export function seededRandom(seed: string, stream: Stream, position: number): Random {
  let block: Buffer | undefined;
  let blocks = 0;
  let offset = 0;

  function draw(): number {
    if (block === undefined || offset + DRAW_BYTES > block.length) {
      block = createHmac('sha512', seed).update(`${stream}:${position}:${blocks++}`).digest();
      offset = 0;
    }
    offset += DRAW_BYTES;
    return block.readUIntBE(offset - DRAW_BYTES, DRAW_BYTES);
  }

  function int(below: number): number {
    if (!Number.isInteger(below) || below < 1 || below > DRAW_RANGE)
      throw new RangeError(`random needs from 1 to 2^48 things to choose from, not ${below}`);
    const unbiased = DRAW_RANGE - (DRAW_RANGE % below);
    for (;;) {
      const drawn = draw();
      if (drawn < unbiased) return drawn % below;
    }
  }

  return {
    int,
    pick: <Item>(items: readonly Item[]): Item => items[int(items.length)] as Item,
    shuffle<Item>(items: readonly Item[]): Item[] {
      const shuffled = [...items];
      for (let last = shuffled.length - 1; last > 0; last -= 1) {
        const other = int(last + 1);
        [shuffled[last], shuffled[other]] = [shuffled[other] as Item, shuffled[last] as Item];
      }
      return shuffled;
    },
  };
}
