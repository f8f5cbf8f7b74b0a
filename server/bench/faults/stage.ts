import { setTimeout as delay } from 'node:timers/promises';
import type { Environment } from '../../base/config.ts';
import { type Crowd, offline, type Player, signUpCrowd } from '../crowd.ts';
import { call } from '../http-client.ts';
import { Measured } from '../measured.ts';
import { sqliteStorage } from '../scratch.ts';

export const PASSWORD = 'a password that guards nothing';

const PATIENCE_MS = 30_000;

export interface Stage extends Crowd {
  env: Environment;
}

export async function setStage(accounts: number, env = sqliteStorage()): Promise<Stage> {
  return { ...(await offline(env, (services) => signUpCrowd(services, accounts))), env };
}

/** Runs `work` against the built product, which ends with it. */
export async function withServer<Result>(
  env: Environment,
  work: (server: Measured) => Promise<Result>,
  nodeFlags: string[] = [],
): Promise<Result> {
  const server = await Measured.gatehouse({ GATEHOUSE_LOG_LEVEL: 'info', ...env }, nodeFlags);
  try {
    return await work(server);
  } finally {
    await server.stop('SIGKILL');
  }
}

/** Resolves to the ban's id. */
export async function ban(url: string, admin: Player, { id }: Player): Promise<string> {
  const input = { userId: id, reason: 'A fault run', durationSeconds: null };
  return (await call<{ ban: { id: string } }>(url, admin, 'users.ban', input)).ban.id;
}

/** Waits for `holds`, and throws `failure` if it never does. */
export async function eventually(
  holds: () => boolean | Promise<boolean>,
  failure: string,
  patienceMs = PATIENCE_MS,
): Promise<void> {
  const deadline = performance.now() + patienceMs;
  while (!(await holds())) {
    if (performance.now() > deadline) throw new Error(failure);
    await delay(20);
  }
}

export function mebibytes(bytes: number): string {
  return `${(bytes / 2 ** 20).toFixed(1)} MiB`;
}

/** This machine lacks what it takes to cause the fault. */
export class NotPossibleHere extends Error {}
