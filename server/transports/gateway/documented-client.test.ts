import { runInNewContext } from 'node:vm';
import { expect, test } from 'vitest';
import WebSocket from 'ws';
import { PASSWORD } from '../../testing/client.ts';
import { freePort } from '../../testing/daemons.ts';
import { Guide } from '../../testing/guides.ts';
import { startServer } from '../../testing/server.ts';

test('the client in docs/protocol.md comes back after a restart, and stops when kicked', async () => {
  const server = await startServer({ PORT: String(await freePort()) });
  const [admin, player] = [await server.admin(), await server.player()];
  const [source] = new Guide('protocol.md').blocks('js');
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
