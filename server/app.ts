import { randomBytes } from 'node:crypto';
import { hostname } from 'node:os';
import { setTimeout as delay } from 'node:timers/promises';
import type { Transport } from '../shared/schemas/cluster.ts';
import { SECOND } from '../shared/time.ts';
import { type Clock, systemClock } from './base/clock.ts';
import type { Config } from './base/config.ts';
import { endsWithin } from './base/deadline.ts';
import { Jobs } from './base/jobs.ts';
import { createLogger, type Logger } from './base/logger.ts';
import { VERSION } from './base/paths.ts';
import { Site } from './base/site.ts';
import type { Cluster } from './cluster/cluster.ts';
import { createMemoryCluster } from './cluster/memory/cluster.ts';
import type { Lifecycle } from './core/index.ts';
import { openKeyring } from './core/index.ts';
import { warnIfCopiedAway } from './db/sqlite/copied-away.ts';
import { openSqlite, sqliteFile } from './db/sqlite/open.ts';
import type { Needs, Services } from './modules/index.ts';
import { wire } from './modules/index.ts';
import { Gateway } from './transports/gateway/gateway.ts';
import { MALFORMED } from './transports/http/errors.ts';
import { Requests } from './transports/http/request.ts';
import { Routes } from './transports/http/routes.ts';
import { checkListenable, chooseListener } from './transports/listeners/index.ts';

export interface Options {
  clock?: Clock;
  log?: Logger;
}

/** An installation's data and services, with no listener: what one-off commands work on. */
export interface Installation {
  services: Services;
  close(): Promise<void>;
}

export interface RunningNode extends Installation {
  url: string;
  transport: Transport;
  /** The link that makes the first admin, while there is none. */
  setupUrl: string | null;
}

/** How long a stop waits for requests under way. */
const DRAIN_MS = 5000;
/** How long a stop may take in all. A back end that is frozen would hold it up for ever. */
export const STOP_MS = 15 * SECOND;

async function joinCluster(
  { config, keys, clock, log }: Needs<'config' | 'keys' | 'clock' | 'log'>,
  transport: Transport | undefined,
): Promise<Cluster> {
  const node = {
    id: randomBytes(4).toString('hex'),
    host: hostname(),
    version: VERSION,
    transport,
    startedAt: clock.now(),
  };
  if (config.redisUrl === null) return createMemoryCluster(node, clock);
  // Drivers are loaded only when they are used, which shortens every other start.
  const { createRedisCluster } = await import('./cluster/redis/cluster.ts');
  return createRedisCluster({
    url: config.redisUrl,
    namespace: keys.fingerprint.slice(0, 8),
    node,
    clock,
    log,
  });
}

/** Migrates the database and checks the secret. */
export async function openInstallation(
  config: Config,
  options: Options & { transport?: Transport } = {},
): Promise<Installation> {
  const { clock = systemClock, log = createLogger(config.logLevel) } = options;
  if (config.databaseUrl === null) warnIfCopiedAway(config.dataDir, log);
  const db =
    config.databaseUrl === null
      ? openSqlite(sqliteFile(config.dataDir))
      : await (await import('./db/postgres/open.ts')).openPostgres(config.databaseUrl);
  try {
    const keys = await openKeyring(config, db);
    const cluster = await joinCluster({ config, keys, clock, log }, options.transport);
    const jobs = new Jobs(clock, log);
    const services = wire({
      config,
      site: new Site(config),
      clock,
      log,
      jobs,
      keys,
      db,
      cluster,
    });
    const close = async (): Promise<void> => {
      await cluster.close();
      await db.close();
    };
    return { services, close };
  } catch (error) {
    await db.close();
    throw error;
  }
}

/** Serves the API, the gateway and the console from one listener. */
export async function startNode(config: Config, options: Options = {}): Promise<RunningNode> {
  const { log = createLogger(config.logLevel) } = options;
  const { transport, listener } = chooseListener(config.transport, log);
  const address = await checkListenable(config.host, config.port);
  const installation = await openInstallation(config, { ...options, log, transport });
  const { services } = installation;
  const requests = new Requests(services);
  const gateway = new Gateway(services, requests, listener);
  const routes = new Routes(services, requests);

  const parts: Lifecycle[] = Object.values(services).filter((service) => service !== services.jobs);
  let closed = false;
  const closeListener = (): void => {
    if (!closed) listener.close();
    closed = true;
  };
  const stop = async (): Promise<void> => {
    let waitingFor = 'requests under way';
    const inOrder = async (): Promise<void> => {
      listener.stopAccepting();
      routes.stop();
      gateway.stop();
      for (const part of parts) part.stopWaiting?.();
      await Promise.race([services.jobs.stop(), delay(DRAIN_MS, undefined, { ref: false })]);
      waitingFor = 'pending writes';
      for (const part of parts.toReversed()) await services.jobs.run('stop', () => part.stop?.());
      closeListener();
      waitingFor = 'the back ends to close';
      await installation.close();
    };
    if (await endsWithin(services.clock, STOP_MS, inOrder())) return;
    log.error(
      { event: 'stop_timed_out', waitingFor },
      `Gave up waiting for ${waitingFor} after ${STOP_MS / SECOND} seconds. What was pending may be lost`,
    );
    closeListener();
  };

  try {
    for (const part of [...parts, gateway]) await part.start?.();
    await services.admins.createConfigured();
    const port = await listener.listen(address, config.port, {
      request: (head, reply) => routes.handle(head, reply),
      sockets: gateway,
      malformed: MALFORMED,
      idleSeconds: config.idleSeconds,
    });
    services.site.listeningOn(port);
    const setupUrl = await services.admins.setupLink();
    let stopped: Promise<void> | undefined;
    return {
      services,
      url: services.site.listenerUrl,
      transport,
      setupUrl,
      close: () => (stopped ??= stop()),
    };
  } catch (error) {
    await stop();
    throw error;
  }
}
