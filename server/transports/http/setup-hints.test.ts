import { expect, test } from 'vitest';
import { startServer } from '../../testing/server.ts';

const hints = (server, variable) => server.logs.filter(({ msg }) => msg?.includes(variable));

test('the log names an origin that is not allowed, once, and ten of them at most', async () => {
  const server = await startServer({ GATEHOUSE_ALLOWED_ORIGINS: 'https://game.example' });
  const preflight = (origin) =>
    fetch(`${server.url}/trpc/auth.guest`, { method: 'OPTIONS', headers: { origin } });
  const named = () => hints(server, 'GATEHOUSE_ALLOWED_ORIGINS').map(({ origin }) => origin);

  for (const origin of ['https://game.example', 'http://localhost:5173', 'http://localhost:5173'])
    await preflight(origin);
  expect(named()).toEqual(['http://localhost:5173']);

  for (let n = 0; n < 20; n++) await preflight(`https://${n}.example`);
  expect(named()).toHaveLength(10);
});

test.each([
  ['', { 'x-forwarded-for': '203.0.113.9' }, ['127.0.0.1']],
  ['10.0.0.0/8', { 'x-forwarded-for': '203.0.113.9' }, ['127.0.0.1']],
  ['127.0.0.1', { 'x-forwarded-for': '198.51.100.1, 203.0.113.9' }, []],
  ['', {}, []],
])(
  'with proxies %j and headers %j, the log names the peers %j',
  async (proxies, headers, peers) => {
    const server = await startServer({ GATEHOUSE_TRUSTED_PROXIES: proxies });
    for (let n = 0; n < 2; n++) await fetch(`${server.url}/healthz`, { headers });
    expect(hints(server, 'GATEHOUSE_TRUSTED_PROXIES').map(({ peer }) => peer)).toEqual(peers);
  },
);

const CDN_HEADER = { GATEHOUSE_CLIENT_ADDRESS_HEADER: 'cf-connecting-ip' };
const THROUGH_CDN = { 'x-forwarded-for': '203.0.113.9, 192.0.2.7' };
const NAMED = { 'cf-connecting-ip': '203.0.113.9' };

test.each([
  [{}, THROUGH_CDN, [{ address: '192.0.2.7' }]],
  [{}, { 'x-forwarded-for': '192.0.2.7', ...NAMED }, [{ address: '192.0.2.7' }]],
  [{}, { 'x-forwarded-for': '203.0.113.9' }, []],
  [{ GATEHOUSE_TRUSTED_PROXIES: '127.0.0.1,192.0.2.0/24' }, { ...THROUGH_CDN, ...NAMED }, []],
  [CDN_HEADER, { ...THROUGH_CDN, ...NAMED }, []],
  [CDN_HEADER, THROUGH_CDN, [{ msg: expect.stringContaining('without cf-connecting-ip') }]],
])('with %j and headers %j, the hints about a CDN are %j', async (env, headers, expected) => {
  const server = await startServer(env);
  for (let n = 0; n < 2; n++) await fetch(`${server.url}/healthz`, { headers });
  expect(hints(server, 'GATEHOUSE_CLIENT_ADDRESS_HEADER')).toMatchObject(expected);
});
