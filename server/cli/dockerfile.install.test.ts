import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdirSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { expect, onTestFinished, test } from 'vitest';
import { MINUTE } from '../../shared/time.ts';
import { NodeClient, PASSWORD } from '../testing/client.ts';
import { freePort } from '../testing/daemons.ts';
import { runDockerfile } from '../testing/dockerfile.ts';

const GAME = `
import { defineGame } from 'gatehouse/game';
export default defineGame({
  name: 'mounted', version: 1, players: { min: 2, max: 2 }, setup: () => ({}), turn: () => 0,
  legalMoves: () => [{}], move: (state) => state, view: () => ({}), timeoutMove: () => ({}),
  result: () => null,
});`;

test(
  "the Dockerfile's steps make a server that runs as its user and passes its health check",
  async () => {
    const image = await runDockerfile();
    const { CMD, HEALTHCHECK, VOLUME, EXPOSE } = image.declared;
    expect(image.env).toMatchObject({ GATEHOUSE_HOST: '0.0.0.0', PORT: EXPOSE });
    expect(existsSync(image.inside('/app/node_modules/vite'))).toBe(false);
    mkdirSync(image.inside('/app/games'));
    writeFileSync(image.inside('/app/games/mounted.js'), GAME);

    const env = {
      ...image.env,
      PATH: image.path,
      GATEHOUSE_HOST: '127.0.0.1',
      PORT: String(await freePort()),
      GATEHOUSE_GAMES: 'games/mounted.js',
    };
    const options = { ...image.user, cwd: image.cwd, env };
    const exec = ([program, ...args], input = '') =>
      spawnSync(program, args, { ...options, input }).status;
    const health = () => exec(JSON.parse(HEALTHCHECK.split('CMD ')[1]));
    expect(health()).toBe(1);

    const [program, ...args] = JSON.parse(CMD);
    const server = spawn(program, args, { ...options, stdio: ['ignore', 'pipe', 'inherit'] });
    onTestFinished(() => void server.kill('SIGKILL'));
    const exited = once(server, 'exit');
    for await (const line of createInterface({ input: server.stdout }))
      if (JSON.parse(line).event === 'ready') break;
    server.stdout.resume();
    expect(health()).toBe(0);
    expect(statSync(join(image.inside(VOLUME), 'gatehouse.db')).uid).not.toBe(0);

    expect(exec(['gatehouse', 'admin', 'create', 'founder', '--password-stdin'], PASSWORD)).toBe(0);
    const node = new NodeClient(`http://127.0.0.1:${env.PORT}`);
    const login = await node.api().auth.login.mutate({ username: 'founder', password: PASSWORD });
    await node.connect(login);
    expect(await node.api(login).games.create.mutate({ game: 'mounted' })).toHaveProperty('code');
    expect(await (await fetch(`${node.url}/play`)).text()).toContain('<script');

    server.kill('SIGTERM');
    expect(await exited).toEqual([0, null]);
  },
  20 * MINUTE,
);
