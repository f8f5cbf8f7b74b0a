import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { type AddressInfo, createServer } from 'node:net';
import { runInNewContext } from 'node:vm';
import { expect, test } from 'vitest';
import WebSocket from 'ws';
import { packagePath } from '../base/paths.ts';
import { PASSWORD } from '../testing/client.ts';
import { startServer } from '../testing/server.ts';

/** A port taken with `PORT=0` cannot be taken again while its closed sockets linger. */
async function freePort() {
  const probe = createServer().listen(0, '127.0.0.1');
  await once(probe, 'listening');
  const { port } = probe.address() as AddressInfo;
  await once(probe.close(), 'close');
  return String(port);
}

test('the client in docs/protocol.md comes back after a restart, and stops when kicked', async () => {
  const server = await startServer({ PORT: await freePort() });
  const [admin, player] = [await server.admin(), await server.player()];
  const source = /```js\n(.*?)```/s.exec(
    readFileSync(packagePath('docs/protocol.md'), 'utf8'),
  )?.[1];
  const printed: string[] = [];
  const console = { log: (line: string) => printed.push(line) };
  const play = runInNewContext(`(${source})`, { fetch, WebSocket, setTimeout, console });

  await play(server.url, player.username, PASSWORD);
  await expect.poll(() => printed).toEqual(['welcome']);
  const restarted = await server.restart();
  await expect.poll(() => printed).toEqual(['welcome', 'error', 'welcome']);
  await restarted.api(admin).users.kick.mutate({ userId: player.id, reason: 'Bedtime' });
  await expect.poll(() => printed.at(-1)).toBe('Stopped: KICKED');
});
