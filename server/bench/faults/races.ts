import assert from 'node:assert/strict';
import { setTimeout as delay } from 'node:timers/promises';
import fc from 'fast-check';
import pLimit from 'p-limit';
import WebSocket from 'ws';
import type { Environment } from '../../base/config.ts';
import type { Player } from '../crowd.ts';
import { figure } from '../figures.ts';
import { call } from '../http-client.ts';
import { Line } from './line.ts';
import { draw } from './random.ts';
import { ban, eventually, type Stage, setStage, withServer } from './stage.ts';

const AT_ONCE = 8;
const LONGEST_LEAD_MS = 20;
const HANDICAP_STEP_MS = 2;

interface Race {
  /** How long before the ban the socket starts. It may be negative. */
  leadMs: number;
  viaHello: boolean;
  banNode: number;
  socketNode: number;
}

interface Attempt {
  welcomed: boolean;
  closedFor?: string;
}

function attempt(url: string, { token, address }: Player, viaHello: boolean): Attempt {
  const headers = viaHello ? {} : { authorization: `Bearer ${token}` };
  const socket = new WebSocket(`${url.replace('http', 'ws')}/ws`, {
    localAddress: address,
    headers,
  });
  const seen: Attempt = { welcomed: false };
  if (viaHello) socket.on('open', () => socket.send(JSON.stringify({ type: 'hello', token })));
  socket.on('error', () => {});
  socket.on('message', (bytes) => {
    seen.welcomed ||= bytes.toString().startsWith('{"type":"welcome"');
  });
  socket.on('close', (_, reason) => {
    seen.closedFor = reason.toString();
  });
  return seen;
}

async function runRaces({ admin, players }: Stage, urls: string[]): Promise<string> {
  const urlOf = (node: number): string => String(urls[node]);
  const node = fc.nat(urls.length - 1);
  const leadMs = fc.integer({ min: -LONGEST_LEAD_MS, max: LONGEST_LEAD_MS });
  const plans: Race[] = draw(
    fc.record({ leadMs, viaHello: fc.boolean(), banNode: node, socketNode: node }),
    players.length,
  );
  const bystander = await Line.open(urlOf(urls.length - 1), admin);
  // Grows against the side that wins, so the races stay close however slow a ban or a connect is.
  let handicapMs = 0;
  const attempts = await pLimit(AT_ONCE).map(plans, async (race, index) => {
    const player = players[index] as Player;
    const lead = race.leadMs - handicapMs;
    const [seen] = await Promise.all([
      delay(Math.max(0, -lead)).then(() => attempt(urlOf(race.socketNode), player, race.viaHello)),
      delay(Math.max(0, lead)).then(() => ban(urlOf(race.banNode), admin, player)),
    ]);
    const story = JSON.stringify(race);
    await eventually(
      () => seen.closedFor !== undefined,
      `A banned player stayed connected: ${story}`,
      5000,
    );
    assert.equal(seen.closedFor, 'USER_BANNED', `Closed for "${seen.closedFor}": ${story}`);
    handicapMs += seen.welcomed ? HANDICAP_STEP_MS : -HANDICAP_STEP_MS;
    return seen;
  });
  const connections = async (): Promise<number> =>
    (await call<{ connections: number }>(urlOf(0), admin, 'gateway.stats')).connections;
  await eventually(async () => (await connections()) === 1, 'Closed sockets are still counted.');
  await bystander.must({ type: 'ping' });
  const admitted = attempts.filter(({ welcomed }) => welcomed).length;
  assert(admitted > 0 && admitted < attempts.length, 'One side won every time, so nothing raced.');
  return `${figure(attempts.length)} bans: ${figure(attempts.length - admitted)} sockets refused, ${figure(admitted)} admitted and then closed, none left`;
}

export async function racesOnOneNode(bans: number): Promise<string> {
  const stage = await setStage(bans);
  return withServer(stage.env, ({ url }) => runRaces(stage, [url]));
}

/** `cluster` names a PostgreSQL and a Redis. */
export async function racesOnTwoNodes(bans: number, cluster: Environment): Promise<string> {
  const stage = await setStage(bans, cluster);
  return withServer(cluster, (a) => withServer(cluster, (b) => runRaces(stage, [a.url, b.url])));
}
