import { randomBytes } from 'node:crypto';
import { expect, test, vi } from 'vitest';
import { startServer } from '../../testing/server.ts';
import { StaticFiles } from './static-files.ts';

test('an answer far larger than the socket takes at once arrives whole', async () => {
  const body = randomBytes(24 * 2 ** 20);
  const { url } = await startServer();
  const serve = vi
    .spyOn(StaticFiles.prototype, 'serve')
    .mockImplementationOnce(async (exchange) => exchange.send(200, [], body));
  const response = await fetch(`${url}/large`).finally(() => serve.mockRestore());
  expect(Buffer.from(await response.arrayBuffer()).equals(body)).toBe(true);
});
