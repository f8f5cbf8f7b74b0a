import type { RunningNode } from '../../app.ts';
import type { Services } from '../../modules/index.ts';
import type { Cast } from './cast.ts';

/** Something that happened before the demo began. */
export interface Moment {
  daysAgo: number;
  happen(): Promise<unknown>;
}

/** Ends what a chapter keeps going. */
export type Stop = () => void;

/** One feature's part in the demo. Each has a file, and a place in the list in `demo.ts`. */
export interface Chapter {
  /** The moments of all chapters happen oldest first, each with the clock set back to it. */
  past?(services: Services, cast: Cast): Moment[];
  /** Begins once the node is serving. The demo is announced when all have resolved. */
  live?(node: RunningNode, cast: Cast): Promise<Stop>;
}
