import { AppError } from '../../../shared/errors.ts';
import { toClientError } from '../../core/index.ts';
import type { Services } from '../../modules/index.ts';
import { callProcedure } from '../api/call.ts';
import { inputOf } from '../api/rest/input.ts';
import { openApiJson } from '../api/rest/openapi.ts';
import { REST_PREFIX } from '../api/rest/route.ts';
import { routesAt } from '../api/rest/routes.ts';
import { awaitTurn, contextOf, inTurn, readJsonBody } from './calls.ts';
import { MethodNotAllowed, sendError } from './errors.ts';
import type { Exchange } from './exchange.ts';
import type { Requests } from './request.ts';

const OPENAPI_PATH = `${REST_PREFIX}/openapi.json`;

export function isRestPath(path: string): boolean {
  return path === REST_PREFIX || path.startsWith(`${REST_PREFIX}/`);
}

/** Turns a request into a call of one procedure, which makes every check itself. */
export async function serveRest(
  exchange: Exchange,
  services: Services,
  requests: Requests,
): Promise<void> {
  const { head } = exchange;
  const method = head.method === 'HEAD' ? 'GET' : head.method;
  if (head.path === OPENAPI_PATH) {
    if (method !== 'GET') throw new MethodNotAllowed(method, ['GET']);
    return exchange.send(200, [['content-type', 'application/json']], openApiJson());
  }

  const candidates = routesAt(head.path);
  if (candidates.length === 0)
    throw new AppError('NOT_FOUND', `There is no such route. ${OPENAPI_PATH} lists them all.`);
  const route = candidates.find((candidate) => candidate.method === method);
  if (route === undefined)
    throw new MethodNotAllowed(
      method,
      candidates.map((candidate) => candidate.method),
    );

  const cookies: [string, string][] = [];
  const ctx = contextOf(services, requests, head, cookies);
  try {
    const body = await readJsonBody(exchange, route.procedure, ctx);
    if (body === null) return;
    // Unlike `toString`, this drops the byte order mark of a file saved on Windows.
    const input = (): unknown =>
      inputOf(route, head.path, head.query, new TextDecoder().decode(body));
    const output = await inTurn(services, exchange, body.length, async () => {
      await awaitTurn(route.procedure, body);
      return callProcedure(ctx, route.procedure, input);
    });
    exchange.sendJson(200, output === undefined ? {} : output, cookies);
  } catch (error) {
    const known = toClientError(error, services.log, route.procedure);
    sendError(exchange, known, route.procedure, cookies);
  }
}
