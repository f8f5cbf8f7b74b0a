import { CLOSE_CODES, HTTP_STATUS } from '../../../shared/errors.ts';
import { PERMISSIONS } from '../../../shared/permissions.ts';
import { GAME_ENDED_EVENT, GAME_UPDATED_EVENT } from '../../../shared/protocol.ts';
import { gameView } from '../../../shared/schemas/games.ts';
import { clientFrame } from '../../../shared/schemas/gateway.ts';
import { webhookPayload } from '../../../shared/schemas/webhooks.ts';
import { variables } from '../../base/config.ts';
import { procedures, schemasOf } from '../../transports/api/call.ts';
import { COMPONENTS, errorBody } from '../../transports/api/rest/components.ts';
import { ROUTES } from '../../transports/api/rest/routes.ts';
import { commandSurface } from './commands.ts';
import { declaredSurface } from './declared-types.ts';
import { metricSurface } from './metrics.ts';
import type { Facts, Surface } from './record.ts';
import { factsOfZod } from './shapes.ts';

type Entry = [name: string, Facts];

function apiEntries(): Entry[] {
  return [
    ...[...procedures].map(([name, { _def }]): Entry => {
      const { input, output } = schemasOf(name);
      return [
        `procedure ${name}`,
        { kind: _def.type, ...factsOfZod('input', input), ...factsOfZod('output', output) },
      ];
    }),
    ...ROUTES.map(
      ({ method, path, procedure }): Entry => [`route ${method} ${path}`, { procedure }],
    ),
    ...Object.keys(COMPONENTS).map((name): Entry => [`openapi schema ${name}`, {}]),
    ...Object.entries(PERMISSIONS).map(([name, role]): Entry => [`permission ${name}`, { role }]),
    ['error body', factsOfZod('output', errorBody)],
    ['error statuses', textsOf(HTTP_STATUS)],
    ['webhook payload', factsOfZod('output', webhookPayload)],
  ];
}

function socketEntries(): Entry[] {
  return [
    ...clientFrame.options.map(
      (frame): Entry => [`client frame ${frame.shape.type.value}`, factsOfZod('input', frame)],
    ),
    ...[GAME_UPDATED_EVENT, GAME_ENDED_EVENT].map(
      (name): Entry => [`event ${name}`, factsOfZod('output', gameView)],
    ),
    ['close codes', textsOf(CLOSE_CODES)],
  ];
}

function configurationEntries(): Entry[] {
  return [
    ['variables', factsOfZod('input', variables)],
    ['variable defaults', textsOf(variables.parse({}))],
  ];
}

function textsOf(values: object): Facts {
  return Object.fromEntries(
    Object.entries(values).map(([name, value]) => [name, JSON.stringify(value)]),
  );
}

/** The surface of this checkout. It needs a build, for the command line. */
export async function currentSurface(): Promise<Surface> {
  return {
    ...Object.fromEntries([...apiEntries(), ...socketEntries(), ...configurationEntries()]),
    ...(await declaredSurface()),
    ...(await commandSurface()),
    ...(await metricSurface()),
  };
}
