import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { Client } from '@colyseus/sdk';
import { io } from 'socket.io-client';
import { expect, onTestFinished, test } from 'vitest';
import { packagePath } from '../base/paths.ts';
import { call } from '../bench/http-client.ts';
import { writeLightPackage } from '../cli/bootstrap/light.js';
import { commandPath } from '../testing/command-path.ts';
import { freePort } from '../testing/daemons.ts';
import { Guide, runScript } from '../testing/guides.ts';
import { protect } from '../testing/night.ts';
import { startLiveServer } from '../testing/server.ts';
import { shared, temporaryFolder } from '../testing/storage.ts';
import { serverKey } from '../testing/studio.ts';
import { reason } from '../testing/undo.ts';

const FRAMEWORKS = [
  'socket.io',
  '@colyseus/core',
  '@colyseus/sdk',
  '@colyseus/ws-transport',
  '@types/node',
];

/** A game's folder with the light package, and beside it only what that declares. */
const project = shared(async (atEnd) => {
  const folder = temporaryFolder(atEnd);
  const installed = join(folder, 'node_modules/gatehouse');
  writeLightPackage(installed);
  const { dependencies } = JSON.parse(readFileSync(join(installed, 'package.json'), 'utf8'));
  for (const name of [...Object.keys(dependencies), ...FRAMEWORKS]) {
    const link = join(folder, 'node_modules', name);
    mkdirSync(dirname(link), { recursive: true });
    symlinkSync(packagePath('node_modules', name), link, 'junction');
  }
  return { folder, dependencies };
});

/** Each joins as a real client, and keeps what it hears as `[event, ...data]`. */
const CLIENTS = {
  async 'socket-io'(url, name) {
    const socket = io(url, {
      auth: { id: name, name },
      forceNew: true,
      reconnection: false,
      transports: ['websocket'],
    });
    onTestFinished(() => void socket.close());
    const heard = [];
    socket.onAny((...event) => heard.push(event));
    const gone = new Promise((resolve) => socket.once('disconnect', resolve));
    await new Promise((resolve, reject) =>
      socket.once('connect', resolve).once('connect_error', reject),
    );
    return { heard, gone, send: (...event) => socket.emit(...event) };
  },
  async colyseus(url, name, id = name) {
    const room = await new Client(url).joinOrCreate('arena', { id, name });
    room.reconnection.enabled = false;
    const heard = [];
    room.onMessage('*', (event, data) => heard.push([event, data].flat()));
    const gone = new Promise((resolve) => room.onLeave(resolve));
    return {
      heard,
      gone,
      room,
      send: (event, ...data) => room.send(event, data.length > 1 ? data : data[0]),
    };
  },
};

const PAGES = {
  colyseus: new Guide('guides/moderate-your-game.md'),
  'socket-io': new Guide('game-servers.md'),
};

async function runGuide(guide) {
  const source = PAGES[guide].blocks('js').find((block) => block.includes('// Gatehouse'));
  const { folder } = await project();
  writeFileSync(join(folder, `${guide}.mjs`), source);
  const server = await startLiveServer({ GATEHOUSE_TRUSTED_PROXIES: '10.0.0.1' });
  const admin = await server.admin();
  await protect(admin);
  const { key } = await serverKey(server, admin);
  const PORT = String(await freePort());
  const game = spawn(process.execPath, [`${guide}.mjs`], {
    cwd: folder,
    env: { PORT, GATEHOUSE_URL: server.url, GATEHOUSE_KEY: key },
    stdio: ['ignore', 'pipe', 'ignore'],
  });
  const exited = once(game, 'exit');
  onTestFinished(() => game.kill('SIGKILL') && exited);
  await Promise.race([once(game.stdout, 'data'), exited]);
  expect(game.exitCode).toBeNull();
  const url = `http://127.0.0.1:${PORT}`;
  // From another address, because staff cannot ban their own.
  const banLoopback = () =>
    call(server.url, { token: admin.token, address: '127.0.0.2' }, 'addresses.ban', {
      range: '127.0.0.1',
      reason,
      durationSeconds: null,
    });
  return {
    server,
    source,
    url,
    api: admin.api,
    banLoopback,
    enter: (name) => CLIENTS[guide](url, name),
  };
}

const hears = (client, ...event) => expect.poll(() => client.heard).toContainEqual(event);

test.each(Object.keys(CLIENTS))(
  'the %s guide gets bans, mutes, rules and reports in 15 lines',
  async (guide) => {
    const { source, url, api, banLoopback, enter } = await runGuide(guide);
    const lines = source.split('\n');
    const marked = lines.filter((line) => line.endsWith('// Gatehouse'));
    expect(marked.length).toBeLessThanOrEqual(15);
    expect(
      lines.filter(
        (line) => /\b(gate|desk|moderate|identify|evidence)\b/.test(line) && !marked.includes(line),
      ),
    ).toEqual([]);

    const [ada, rude] = [await enter('Ada'), await enter('Rude')];
    rude.send('tap');
    await hears(ada, 'score', 'Rude', 1);
    rude.send('chat', 'oh shit');
    await hears(ada, 'chat', 'Rude', 'oh ****');
    rude.send('chat', 'www.spam.net');
    await hears(rude, 'gatehouse:blocked', { message: expect.stringContaining('links') });
    ada.send('report');
    ada.send('report', 'Nobody', 'harassment');
    ada.send('report', 'Rude', 42);
    await hears(ada, 'gatehouse:reported', { error: expect.any(String) });
    ada.send('report', 'Rude', 'harassment');
    await hears(ada, 'gatehouse:reported', { error: null });
    expect((await api.cases.list.query()).total).toBe(1);
    const {
      latestReports: [{ id: reportId }],
    } = await api.cases.claimNext.mutate();
    expect((await api.reports.get.query({ reportId })).evidence).toMatchObject({
      chat: [{ text: 'oh shit' }, { text: 'www.spam.net' }],
      studio: { links: [{ url: expect.stringContaining('replays') }] },
    });

    await api.users.mute.mutate({ externalId: 'Rude', reason, durationSeconds: null });
    await hears(rude, 'gatehouse:notice', expect.objectContaining({ kind: 'mute', reason }));
    rude.send('chat', 'hello');
    await hears(rude, 'gatehouse:blocked', { message: `You are muted: ${reason}` });
    await api.users.ban.mutate({ externalId: 'Rude', reason, durationSeconds: null });
    await rude.gone;
    expect(rude.heard.at(-1)).toMatchObject(['gatehouse:removed', { code: 'USER_BANNED', reason }]);
    await expect(enter('Rude')).rejects.toThrow(/banned/);
    expect(ada.heard.filter(([event]) => event === 'chat')).toHaveLength(1);

    if (guide === 'colyseus') {
      const dodger = await enter('Dodger');
      const { reconnectionToken } = dodger.room;
      await dodger.room.leave(false);
      await api.users.ban.mutate({ externalId: 'Dodger', reason, durationSeconds: null });
      await expect(new Client(url).reconnect(reconnectionToken)).rejects.toThrow();
    }
    await banLoopback();
    await ada.gone;
  },
);

test("the guide's imported ban keeps its player out, and its imported player is not new", async () => {
  const { server, url } = await runGuide('colyseus');
  const folder = temporaryFolder();
  PAGES.colyseus.saveFiles(folder);
  const [imports] = PAGES.colyseus.blocks('sh');
  await runScript(
    imports.replaceAll('npm run gatehouse --', `node ${commandPath()}`),
    folder,
    server.env,
  );

  const { folder: game } = await project();
  PAGES.colyseus.saveFiles(game, (text) => text.replace('http://127.0.0.1:3000', url));
  expect(await runScript('node player.mjs', game)).toBe('Ada: oh ****\n');
  await expect(CLIENTS.colyseus(url, 'Renamed', '1002')).rejects.toThrow('Wall hack. Appeal at');
  const ada = await CLIENTS.colyseus(url, 'Ada', '1001');
  ada.send('chat', 'see www.example.com');
  await hears(ada, 'chat', 'Ada', 'see www.example.com');
});

const CONSUMER = `
import { Room } from '@colyseus/core';
import { createClient } from 'gatehouse/client';
import { moderate as moderateRoom } from 'gatehouse/colyseus';
import { connectGatehouse } from 'gatehouse/server';
import { moderate } from 'gatehouse/socket.io';
import { Server } from 'socket.io';

const gate = await connectGatehouse({ url: '', key: '' });
export const name: string | undefined = (await gate.admit({ externalId: 'a' })).user?.username;
// @ts-expect-error A report needs a category.
await gate.report({ externalId: 'a' });
// @ts-expect-error The answer has no such field.
(await createClient({ url: '' }).api.auth.me.query()).password;
moderate(new Server(), gate, (socket) => ({ externalId: socket.id }));
export class Arena extends Room {
  onCreate() {
    moderateRoom(this, gate, (client) => ({ externalId: client.auth.id }));
  }
}
`;

test('the light package needs nothing native, and its types hold with the real frameworks', async () => {
  const { folder, dependencies } = await project();
  expect(Object.keys(dependencies)).toEqual([
    '@trpc/client',
    '@trpc/server',
    'ipaddr.js',
    're2js',
    'ws',
    'zod',
  ]);
  const run = (...args) => spawnSync(process.execPath, args, { cwd: folder, encoding: 'utf8' });
  expect(
    run('--input-type=module', '-e', "import 'gatehouse/client'; import 'gatehouse/game';"),
  ).toMatchObject({ stderr: '', status: 0 });
  writeFileSync(join(folder, 'consumer.mts'), CONSUMER);
  const flags = ['--noEmit', '--strict', '--skipLibCheck', '--module', 'nodenext'];
  expect(
    run(packagePath('node_modules/typescript/bin/tsc'), ...flags, 'consumer.mts'),
  ).toMatchObject({ stdout: '', status: 0 });
});
