import type { InstancesOf } from '../../core/index.ts';
import type { Offered as Below } from '../rooms/index.ts';
import { Departures } from './departures.ts';
import { GameCatalog } from './game-catalog.ts';
import { GameList } from './game-list.ts';
import { GameStates } from './game-states.ts';
import { GameStore } from './game-store.ts';
import { GameTimers } from './game-timers.ts';
import { GameUpdates } from './game-updates.ts';
import { HangGuard } from './hang-guard.ts';
import { GameInspector } from './inspector.ts';
import { Lobbies } from './lobbies.ts';
import { Moves } from './moves.ts';
import { SetAside } from './set-aside.ts';

export const classes = {
  hangGuard: HangGuard,
  gameCatalog: GameCatalog,
  gameStore: GameStore,
  gameStates: GameStates,
  gameUpdates: GameUpdates,
  setAside: SetAside,
  moves: Moves,
  lobbies: Lobbies,
  departures: Departures,
  gameTimers: GameTimers,
  gameList: GameList,
  gameInspector: GameInspector,
};

export type Services = Below & InstancesOf<typeof classes>;
export type Needs<Name extends keyof Services> = Pick<Services, Name>;
/** What the modules above may use. */
export type Offered = Below & Needs<'gameStore' | 'departures'>;
