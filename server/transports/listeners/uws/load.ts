import { createRequire } from 'node:module';
import { join } from 'node:path';
import type * as Uws from '@trufflesuite/uws-js-unofficial';
import { MAX_HEAD_BYTES } from '../../../../shared/limits.ts';
import { packagePath } from '../../../base/paths.ts';

export type UwsApp = Uws.TemplatedApp & { close(): void };
export type UwsRequest = Uws.HttpRequest;
export type UwsResponse = Uws.HttpResponse;
export type UwsSocket<Data> = Uws.WebSocket<Data>;
export type UwsModule = Omit<typeof Uws, 'App'> & { App(): UwsApp };

/** Where `npm start` installs the makers' build: apart, so that a failed try harms no other package. */
export const MAKERS_FOLDER = packagePath('node_modules', '.uws');

/**
 * The makers' package if it is installed, else the native binary from the npm copy. That copy's
 * entry point is avoided: without a binary it returns a stand-in that cannot upgrade or publish.
 * `causes` says why those that are installed did not load.
 */
export function loadUws(): { uws: UwsModule | null; causes: string[] } {
  // Newer builds read this as they load, and without it refuse a head over 4 KB.
  process.env.UWS_HTTP_MAX_HEADERS_SIZE ??= String(MAX_HEAD_BYTES);
  // The search goes up from there, so it also finds what a project of your own has installed.
  const require = createRequire(join(MAKERS_FOLDER, 'package.json'));
  const binary = `uws_${process.platform}_${process.arch}_${process.versions.modules}.node`;
  const causes: string[] = [];
  for (const name of ['uWebSockets.js', `@trufflesuite/uws-js-unofficial/binaries/${binary}`]) {
    try {
      return { uws: require(name), causes };
    } catch (error) {
      const absent = Reflect.get(Object(error), 'code') === 'MODULE_NOT_FOUND';
      if (!absent) causes.push(String(error).split('\n')[0] ?? '');
    }
  }
  return { uws: null, causes };
}
