import assert from 'node:assert/strict';
import { type ChildProcess, spawn } from 'node:child_process';
import { once } from 'node:events';
import { closeSync, openSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Environment } from '../../base/config.ts';
import { commandPath } from '../../testing/command-path.ts';
import { offline, type Player } from '../crowd.ts';
import { call, post } from '../http-client.ts';
import { SECRET } from '../scratch.ts';
import type { Disk } from './disks.ts';
import { checkStored } from './kills.ts';
import { Line } from './line.ts';
import { ban, eventually, type Stage, setStage } from './stage.ts';

/** A full disk may still have room in files that are there, for about this many writes. */
const MOST_SPARE_WRITES = 500;

/** Unlike a measured server, its log is a file, so that the log fails with the disk. */
function serveLoggingTo(file: string, env: Environment): ChildProcess {
  const log = openSync(file, 'a');
  const child = spawn(process.execPath, [commandPath(), 'serve'], {
    env: { PORT: '0', ...env },
    stdio: ['ignore', log, log],
  });
  closeSync(log);
  return child;
}

/** Resolves to the bans that were acknowledged. */
async function rideOut(
  disk: Disk,
  server: { url: string; pid: number },
  { admin, players }: Stage,
  refusals: number,
): Promise<string[]> {
  const { url } = server;
  const [regular, latecomer, ...victims] = players as [Player, Player, ...Player[]];
  const line = await Line.open(url, regular);
  const { room } = await line.call<{ room: string }>('rooms.create', {
    name: 'lobby',
    visibility: 'public',
  });
  const bans: string[] = [];
  const refused: Player[] = [];
  const tryBan = async (victim: Player): Promise<void> => {
    const input = { userId: victim.id, reason: 'A fault run', durationSeconds: null };
    const { status, text } = await post(`${url}/trpc/users.ban`, input, admin);
    if (status === 200) return void bans.push(JSON.parse(text).result.data.ban.id);
    assert(status === 503 && disk.cause.test(text), `An unclear refusal: ${status} ${text}`);
    refused.push(victim);
  };

  const mend = disk.fail(server.pid);
  try {
    while (refused.length < refusals) {
      assert(victims.length > 0, 'The fault stopped no write.');
      await Promise.all(victims.splice(0, refusals - refused.length).map(tryBan));
    }
    await line.must({ type: 'publish', room, event: 'chat', data: { text: 'Still here' } });
    await (await Line.open(url, latecomer)).must({ type: 'ping' });
    await call(url, admin, 'users.search');
  } finally {
    mend();
  }
  // A refused ban that had left anything behind would now be ALREADY_BANNED.
  for (const victim of refused) bans.push(await ban(url, admin, victim));
  bans.push(await ban(url, admin, regular));
  assert.equal(await line.closed, 'USER_BANNED');
  return bans;
}

export async function failingStorage(disk: Disk, refusals: number): Promise<string> {
  const env = { GATEHOUSE_DATA_DIR: disk.folder, GATEHOUSE_SECRET: SECRET };
  const logFile = join(disk.folder, 'log');
  const log = (): string => readFileSync(logFile, 'utf8');
  let child: ChildProcess | undefined;
  try {
    const stage = await setStage(refusals + MOST_SPARE_WRITES, env);
    child = serveLoggingTo(logFile, env);
    await eventually(() => /"event":"ready".*\n/.test(log()), 'The server did not start.');
    const url = String(/"url":"([^"]+)"/.exec(log())?.[1]);
    const bans = await rideOut(disk, { url, pid: Number(child.pid) }, stage, refusals);
    child.kill('SIGTERM');
    await eventually(() => child?.exitCode === 0, 'The server did not stop cleanly.');
    assert(log().includes('"event":"stopping"'), 'The log did not resume.');
    await offline(env, (services) => checkStored(services, { bans, signUps: [], moves: [] }));
    return `${disk.name}: ${refusals} bans refused with the cause, and accepted afterwards. Chat, admission and search went on`;
  } finally {
    if (child?.kill('SIGKILL')) await once(child, 'exit');
    disk.remove?.();
  }
}
