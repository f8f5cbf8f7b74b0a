import { createRequire } from 'node:module';
import type * as Uws from '@trufflesuite/uws-js-unofficial';
import { OperatorError } from '../base/operator-error.ts';

export type UwsApp = Uws.TemplatedApp & { close(): void };
export type UwsRequest = Uws.HttpRequest;
export type UwsResponse = Uws.HttpResponse;
export type UwsSocket<Data> = Uws.WebSocket<Data>;
export type UwsBehavior<Data> = Uws.WebSocketBehavior<Data>;
export type UwsModule = Omit<typeof Uws, 'App'> & { App(): UwsApp };

export const MAKERS_PACKAGE = 'github:uNetworking/uWebSockets.js#v20.52.0';

/**
 * The makers' package if it is installed, else the native binary from the npm copy. That copy's
 * entry point is avoided: without a binary it returns a stand-in that cannot upgrade or publish.
 */
export function loadUws(): UwsModule {
  const require = createRequire(import.meta.url);
  const binary = `uws_${process.platform}_${process.arch}_${process.versions.modules}.node`;
  const causes: string[] = [];
  for (const name of ['uWebSockets.js', `@trufflesuite/uws-js-unofficial/binaries/${binary}`]) {
    try {
      return require(name);
    } catch (error) {
      const absent = Reflect.get(Object(error), 'code') === 'MODULE_NOT_FOUND';
      if (!absent) causes.push(` (${String(error).split('\n')[0]})`);
    }
  }
  throw new OperatorError(
    `No build of uWebSockets.js loads on Node ${process.versions.node}, ${process.platform} ${process.arch}${causes.join('')}. Install the makers' build with: npm install ${MAKERS_PACKAGE}`,
  );
}
