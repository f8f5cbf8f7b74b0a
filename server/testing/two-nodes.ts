import { onTestFinished, type TestContext } from 'vitest';
import type { Environment } from '../base/config.ts';
import { freshAddress, type NodeClient, PASSWORD } from './client.ts';
import { type Daemon, startPostgres, startRedis } from './daemons.ts';
import { type Product, startProduct } from './product.ts';
import { needProgram } from './programs.ts';
import { freshPostgres, freshStorage } from './storage.ts';

export const FIRST_ADMIN = {
  GATEHOUSE_ADMIN_USERNAME: 'admin',
  GATEHOUSE_ADMIN_PASSWORD: PASSWORD,
};

/** A server that this test alone uses, and may stop. */
export async function ownDaemon(
  name: 'redis' | 'postgresql',
  context: Pick<TestContext, 'skip'>,
): Promise<Daemon> {
  const daemon = await (name === 'redis' ? startRedis : startPostgres)(needProgram(name, context));
  onTestFinished(() => daemon.remove());
  return daemon;
}

export async function signUp(
  node: NodeClient,
  username: string,
): Promise<{ id: string; token: string; address: string }> {
  const address = freshAddress();
  const { user, token } = await node
    .api({ address })
    .auth.register.mutate({ username, password: PASSWORD });
  return { id: user.id, token, address };
}

/** Two processes of the built product, started together on a database with no tables. */
export async function startTwoNodes(
  given: Environment = {},
): Promise<{ a: Product; b: Product; admin: { token: string } }> {
  const env = {
    ...(await freshStorage()),
    GATEHOUSE_DATABASE_URL: await freshPostgres('template0'),
    ...FIRST_ADMIN,
    ...given,
  };
  const [a, b] = await Promise.all([startProduct(env), startProduct(env)]);
  return {
    a,
    b,
    admin: await a.api().auth.login.mutate({ username: 'admin', password: PASSWORD }),
  };
}
