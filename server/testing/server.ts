import type { TRPCClient } from '@trpc/client';
import { asc, eq } from 'drizzle-orm';
import { onTestFinished } from 'vitest';
import type { Role } from '../../shared/permissions.ts';
import { type RunningNode, startNode } from '../app.ts';
import { type Clock, systemClock } from '../base/clock.ts';
import { type Environment, readConfig } from '../base/config.ts';
import { createLogger } from '../base/logger.ts';
import type { Row } from '../db/schema.ts';
import type { Services } from '../modules/index.ts';
import type { AppRouter } from '../transports/api/router.ts';
import { freshAddress, NodeClient, PASSWORD, type SocketOptions } from './client.ts';
import { TestClock } from './clock.ts';
import type { Frame, TestSocket } from './socket.ts';
import { type AtEnd, freshStorage, listenerUnderTest, onCluster, shared } from './storage.ts';

/** A signed-in account with an address of its own. It can be passed wherever a `Caller` is taken. */
export interface Account {
  id: string;
  username: string;
  token: string;
  pass: string;
  address: string;
  api: TRPCClient<AppRouter>;
  connect(options?: SocketOptions): Promise<TestSocket>;
}

let passwordHash: Promise<string> | undefined;
let accountsMade = 0;

/** A real node in this process, on a loopback port, with a clock that the test moves. */
export class TestServer<C extends Clock = TestClock> extends NodeClient {
  constructor(
    readonly node: RunningNode,
    readonly clock: C,
    readonly env: Environment,
    readonly logs: Frame[],
  ) {
    super(node.url);
  }

  get services(): Services {
    return this.node.services;
  }

  /** Made directly, to spare each test the hashing. Its password is `PASSWORD`. */
  async account(
    role: Role,
    username = `${role}${++accountsMade}`,
    email?: string,
  ): Promise<Account> {
    const { db, users, logins, hasher } = this.services;
    passwordHash ??= hasher.hash(PASSWORD);
    const fields = { username, email, role, passwordHash: await passwordHash };
    const address = freshAddress();
    const { user, token, pass } = await db.write(async (tx) =>
      logins.open(tx, await users.create(tx, fields), 'game', address),
    );
    return {
      id: user.id,
      username,
      token,
      pass,
      address,
      api: this.api({ token, address }),
      connect: (options) => this.connect({ token, address, ...options }),
    };
  }

  player(username?: string, email?: string): Promise<Account> {
    return this.account('player', username, email);
  }

  moderator(username?: string): Promise<Account> {
    return this.account('moderator', username);
  }

  admin(username?: string): Promise<Account> {
    return this.account('admin', username);
  }

  /** The stored security events, oldest first. */
  async events(type?: Row<'securityEvents'>['type']): Promise<Row<'securityEvents'>[]> {
    const { db, events } = this.services;
    await events.flush();
    const table = db.tables.securityEvents;
    return db.read
      .select()
      .from(table)
      .where(type === undefined ? undefined : eq(table.type, type))
      .orderBy(asc(table.seq));
  }

  /** Another node of this installation, on the same clock. On SQLite there is only this one. */
  peer(env: Environment = {}): Promise<TestServer<C>> {
    return onCluster ? launch({ ...this.env, ...env }, this.clock) : Promise.resolve(this);
  }

  /** Stops this node and starts another on the same data and clock. */
  async restart(env: Environment = {}): Promise<TestServer<C>> {
    await this.node.close();
    return launch({ ...this.env, ...env }, this.clock);
  }
}

async function launch<C extends Clock>(
  env: Environment,
  clock: C,
  atEnd: AtEnd = onTestFinished,
): Promise<TestServer<C>> {
  const logs: Frame[] = [];
  const log = createLogger('info', { write: (line) => void logs.push(JSON.parse(line)) });
  const node = await startNode(readConfig({ GATEHOUSE_TRANSPORT: listenerUnderTest, ...env }), {
    clock,
    log,
  });
  atEnd(() => node.close());
  return new TestServer(node, clock, env, logs);
}

async function freshEnvironment(atEnd?: AtEnd): Promise<Environment> {
  return { PORT: '0', GATEHOUSE_TRUSTED_PROXIES: '127.0.0.1', ...(await freshStorage(atEnd)) };
}

/** Starts a node on empty storage, and stops it when the test ends. */
export async function startServer(
  env: Environment = {},
  clock = new TestClock(),
): Promise<TestServer> {
  return launch({ ...(await freshEnvironment()), ...env }, clock);
}

/** The same on the system's clock, for a browser or a command, which cannot follow a test's. */
export async function startLiveServer(env: Environment = {}): Promise<TestServer<Clock>> {
  return launch({ ...(await freshEnvironment()), ...env }, systemClock);
}

/** One node for all the rows of a table, which must each act on accounts of their own. */
export function shareServer(): () => Promise<TestServer> {
  return shared(async (atEnd) => launch(await freshEnvironment(atEnd), new TestClock(), atEnd));
}
