import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { readdirSync, readFileSync } from 'node:fs';
import { connect } from 'node:net';
import { createServer } from 'node:tls';
import { expect, inject, onTestFinished, test } from 'vitest';
import { packagePath } from '../base/paths.ts';
import { makeCertificates } from '../testing/certificates.ts';
import { freePort } from '../testing/daemons.ts';
import { needProgram } from '../testing/programs.ts';
import { expectHeard, joinRedis, ownRedis, redisClient } from '../testing/redis-nodes.ts';
import { temporaryFolder } from '../testing/storage.ts';

const manual = readFileSync(packagePath('docs/back-ends.md'), 'utf8');
const RULES = manual.match(/^ACL SETUSER gatehouse (.*)/m)[1].split(' ');

const sharedUrl = (change = {}) => Object.assign(new URL(inject('daemons').redisUrl), change).href;

function expectStop(url: string, cause: RegExp) {
  return expect(joinRedis(url), String(cause)).rejects.toMatchObject({
    name: 'OperatorError',
    message: expect.stringMatching(cause),
  });
}

/** A user with the documented ACL. */
async function aclUser() {
  const [redis, username] = [redisClient(sharedUrl()), randomUUID()];
  const allowAllBut = (rule?: string) =>
    redis.acl('SETUSER', username, 'reset', ...RULES.filter((other) => other !== rule));
  await allowAllBut();
  return {
    redis,
    username,
    allowAllBut,
    url: sharedUrl({ username, password: 'PASSWORD', pathname: '/2' }),
  };
}

test('Redis is reached with TLS, a private CA and a password, and each mistake is named', async (context) => {
  needProgram('openssl', context);
  const { caFile, certFile, keyFile } = makeCertificates(temporaryFolder());
  const port = await freePort();
  const files = [
    '--tls-cert-file',
    certFile,
    '--tls-key-file',
    keyFile,
    '--tls-ca-cert-file',
    caFile,
  ];
  await ownRedis(context, '--tls-port', `${port}`, ...files);
  const bare = `rediss://:test-password@localhost:${port}`;
  const url = `${bare}?sslrootcert=${caFile}&sslcert=${certFile}&sslkey=${keyFile}`;

  await expectHeard(await joinRedis(url), await joinRedis(url.replace('localhost', '127.0.0.1')));

  await expectStop(bare, /not trusted.*sslrootcert/);
  await expectStop(url.replace('test-password', 'wrong'), /WRONGPASS/);
  await expectStop(url.replace('rediss:', 'redis:'), /sslrootcert needs rediss/);
  await expectStop(`${url}.missing`, /cannot read sslkey/);
  await expectStop(url.replace(`sslkey=${keyFile}`, `sslkey=${caFile}`), /TLS failed/);
});

test('the host name is sent as SNI, and an address is not', async (context) => {
  needProgram('openssl', context);
  const { caFile, certFile, keyFile } = makeCertificates(temporaryFolder());
  const names = new Set();
  const front = createServer(
    { cert: readFileSync(certFile), key: readFileSync(keyFile) },
    (client) => {
      names.add(client.servername);
      const redis = connect(Number(new URL(sharedUrl()).port), '127.0.0.1');
      for (const [from, to] of [
        [client, redis],
        [redis, client],
      ])
        from.on('error', () => to.destroy()).pipe(to);
    },
  ).listen(0, '127.0.0.1');
  await once(front, 'listening');
  onTestFinished(() => void front.close());

  for (const [host, sent] of [
    ['localhost', 'localhost'],
    ['127.0.0.1', false],
  ]) {
    names.clear();
    const url = `rediss://:test-password@${host}:${front.address().port}?sslrootcert=${caFile}`;
    expect((await (await joinRedis(url, randomUUID())).status()).redis).toBe('up');
    expect([...names]).toEqual([sent]);
  }
});

test('Cluster mode stops the start', async (context) => {
  const { url } = await ownRedis(
    context,
    '--cluster-enabled',
    'yes',
    '--cluster-port',
    `${await freePort()}`,
  );
  await expectStop(url, /Cluster mode/);
  await expectStop(`${url}/1`, /Cluster mode/);
  await redisClient(url).call('CLUSTER', 'ADDSLOTSRANGE', 0, 16383);
  await expectStop(url, /Cluster mode.*CROSSSLOT/);
});

test('a database number that Redis does not have stops the start', async () => {
  await expectStop(sharedUrl({ pathname: '/99' }), /DB index is out of range/);
});

test('the documented ACL is enough, and has every command that a script calls', async () => {
  const { url, username } = await aclUser();
  const [a, b] = [await joinRedis(url, username), await joinRedis(url, username)];
  await Promise.all([a.seat('ann'), b.seat('bob'), a.beat()]);
  await expectHeard(a, b);
  expect(await b.presence.totals()).toEqual({ connections: 2, users: 2 });
  expect([...a.logs, ...b.logs]).toEqual([]);

  const folder = packagePath('server/cluster/redis');
  const source = readdirSync(folder)
    .map((file) => readFileSync(`${folder}/${file}`, 'utf8'))
    .join();
  const called = [...source.matchAll(/redis\.call\('(\w+)'/g)].map(
    ([, name]) => `+${name.toLowerCase()}`,
  );
  expect(called).toContain('+hset');
  expect(RULES).toEqual(expect.arrayContaining(called));
});

test('an ACL that lacks any part stops the start, and the part is named', async () => {
  const { url, allowAllBut } = await aclUser();
  // Without INFO the client only skips waiting for a Redis that is loading.
  for (const rule of RULES.filter((rule) => /^[~&+]/.test(rule) && rule !== '+info')) {
    await allowAllBut(rule);
    const part = { '~': 'keys', '&': 'channels' }[rule[0]] ?? rule.slice(1);
    await expectStop(url, new RegExp(`its ACL.*\\): .*\\b${part}\\b`, 'i'));
  }
});

test('an ACL that loses its channels is one outage with its cause, until they are back', async () => {
  const { url, username, redis } = await aclUser();
  const node = await joinRedis(url, username);
  await redis.acl('SETUSER', username, 'resetchannels');

  for (let beat = 0; beat < 3; beat += 1) {
    node.bus.publishToOthers('room', { kind: 'nudge' });
    await expect.poll(async () => (await node.status()).redis).toBe('down');
    await node.beat();
  }

  expect(node.logs).toEqual([expect.stringMatching(/its ACL.*channels/)]);
  await redis.acl('SETUSER', username, '&gatehouse:*');
  await node.beat();
  expect((await node.status()).redis).toBe('up');
});

test('a copy with the same secret on another database number stays apart', async () => {
  const namespace = randomUUID();
  const join = (pathname: string) => joinRedis(sharedUrl({ pathname }), namespace);
  const [live, alsoLive, copy, alsoCopy] = await Promise.all(['', '/0', '/1', '/1'].map(join));
  const heard = { live: [], copy: [] };
  await alsoLive.bus.subscribe('room', ({ frame }) => heard.live.push(frame));
  await alsoCopy.bus.subscribe('room', ({ frame }) => heard.copy.push(frame));

  copy.bus.publish('room', { kind: 'frame', frame: 'copy' });
  await copy.seat('ann');
  live.bus.publish('room', { kind: 'frame', frame: 'live' });
  expect((await live.presence.totals()).connections).toBe(0);

  // Anything sent before has arrived by the time that these have.
  await Promise.all([expectHeard(live, alsoLive), expectHeard(copy, alsoCopy)]);
  expect(heard).toEqual({ live: ['live'], copy: ['copy'] });
  // The name under which nodes of release 0.1.0 meet.
  const channel = `gatehouse:${namespace}:room`;
  expect(await redisClient(sharedUrl()).pubsub('NUMSUB', channel)).toEqual([channel, 1]);
});
