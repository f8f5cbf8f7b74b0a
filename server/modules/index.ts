import type { AllOf, Foundation, InstancesOf } from '../core/index.ts';
import { core } from '../core/index.ts';
import { admission } from './admission/index.ts';
import { games } from './games/index.ts';
import { identity } from './identity/index.ts';
import { insight } from './insight/index.ts';
import { integrations } from './integrations/index.ts';
import { moderation } from './moderation/index.ts';
import { rooms } from './rooms/index.ts';

/** Lowest first. Each may import those before it, and they start in this order. */
const MODULES = [
  core,
  identity,
  admission,
  rooms,
  games,
  moderation,
  integrations,
  insight,
] as const;

type Module = (typeof MODULES)[number];

/** Only what lies above the modules sees them all: the transports, the commands and the tests. */
export type Services = Foundation & InstancesOf<AllOf<Module['classes']>>;
export type Needs<Name extends keyof Services> = Pick<Services, Name>;

export const ACTIONS = MODULES.flatMap(({ actions }) => actions);
export const PROCEDURES: AllOf<Module['procedures']> = Object.assign(
  {},
  ...MODULES.map(({ procedures }) => procedures),
);

/** A constructor may use only the services that were made before it. */
export function wire(foundation: Foundation): Services {
  const services = { ...foundation } as Services;
  for (const [name, Class] of MODULES.flatMap(({ classes }) => Object.entries(classes)))
    Object.assign(services, { [name]: new Class(services) });
  services.inverses.learn(ACTIONS);
  return services;
}
