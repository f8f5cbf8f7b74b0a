import type { TRPCClient } from '@trpc/client';
import { asc } from 'drizzle-orm';
import { onTestFinished } from 'vitest';
import type { Role } from '../../shared/permissions.ts';
import type { AppRouter } from '../api/router.ts';
import { type RunningNode, startNode } from '../app.ts';
import { type Environment, readConfig } from '../base/config.ts';
import { createLogger } from '../base/logger.ts';
import type { Row } from '../db/schema.ts';
import type { Services } from '../features/services.ts';
import { freshAddress, NodeClient, PASSWORD, type SocketOptions } from './client.ts';
import { TestClock } from './clock.ts';
import type { Frame, TestSocket } from './socket.ts';
import { freshStorage, listenerUnderTest, onCluster } from './storage.ts';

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
export class TestServer extends NodeClient {
  constructor(
    readonly node: RunningNode,
    readonly clock: TestClock,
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
  async events(type?: string): Promise<Row<'securityEvents'>[]> {
    const { db, events } = this.services;
    await events.flush();
    const rows = await db.read
      .select()
      .from(db.tables.securityEvents)
      .orderBy(asc(db.tables.securityEvents.seq));
    return rows.filter((row) => type === undefined || row.type === type);
  }

  /** Another node of this installation, on the same clock. On SQLite there is only this one. */
  peer(env: Environment = {}): Promise<TestServer> {
    return onCluster ? launch({ ...this.env, ...env }, this.clock) : Promise.resolve(this);
  }

  /** Stops this node and starts another on the same data and clock. */
  async restart(env: Environment = {}): Promise<TestServer> {
    await this.node.close();
    return launch({ ...this.env, ...env }, this.clock);
  }
}

async function launch(env: Environment, clock: TestClock): Promise<TestServer> {
  const logs: Frame[] = [];
  const log = createLogger('info', { write: (line) => void logs.push(JSON.parse(line)) });
  const node = await startNode(readConfig({ GATEHOUSE_TRANSPORT: listenerUnderTest, ...env }), {
    clock,
    log,
  });
  onTestFinished(() => node.close());
  return new TestServer(node, clock, env, logs);
}

/** Starts a node on empty storage, and stops it when the test ends. */
export async function startServer(
  env: Environment = {},
  clock = new TestClock(),
): Promise<TestServer> {
  const defaults = { PORT: '0', GATEHOUSE_TRUSTED_PROXIES: '127.0.0.1', ...(await freshStorage()) };
  return launch({ ...defaults, ...env }, clock);
}
