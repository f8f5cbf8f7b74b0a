import assert from 'node:assert/strict';
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import type { Player } from '../crowd.ts';
import { makeMove, startGame } from './golf.ts';
import { ban, eventually, NotPossibleHere, setStage, withServer } from './stage.ts';

/** Of the main thread, which commits. Checkpoints sync on another. */
async function syncsDuring(pid: number, work: () => Promise<void>): Promise<number> {
  const strace = spawn('strace', ['-e', 'trace=fsync,fdatasync', '-p', String(pid)]);
  const ended = once(strace, 'close');
  let trace = '';
  strace.stderr.on('data', (text) => {
    trace += text;
  });
  try {
    await eventually(() => trace.includes('\n'), 'strace says nothing.');
    if (!trace.includes('attached')) throw new NotPossibleHere(trace.trim());
    await work();
  } finally {
    strace.kill();
    await ended;
  }
  return trace.match(/sync\(/g)?.length ?? 0;
}

/** A kill leaves the system's cache whole, so only the system calls show what a power cut would spare. */
export async function syncs(writes: number): Promise<string> {
  if (spawnSync('strace', ['-V']).error) throw new NotPossibleHere('strace is not installed');
  const { env, admin, players } = await setStage(writes + 2);
  return withServer(env, async ({ url, pid }) => {
    const table = await startGame(url, ...(players.splice(-2) as [Player, Player]));
    const forBans = await syncsDuring(pid, async () => {
      for (const player of players) await ban(url, admin, player);
    });
    const forMoves = await syncsDuring(pid, async () => {
      for (let made = 0; made < writes; made += 1) assert(await makeMove(url, table));
    });
    assert(forBans >= writes, `${writes} bans made only ${forBans} syncs.`);
    return `${writes} bans made ${forBans} syncs, and ${writes} moves made ${forMoves}`;
  });
}
