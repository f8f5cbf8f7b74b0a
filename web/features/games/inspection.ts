import type { inferRouterOutputs } from '@trpc/server';
import type { AppRouter } from '../../../server/index.ts';

/** As they arrive: JSON makes the fields of unknown type optional. */
export type GameInspection = inferRouterOutputs<AppRouter>['games']['inspect'];
export type GameMove = GameInspection['moves'][number];
