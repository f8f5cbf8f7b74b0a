import { once } from 'node:events';
import { expect, test, vi } from 'vitest';
import { DAY, HOUR, MINUTE } from '../../../../shared/time.ts';
import { headersOf, outcome, refusal } from '../../../testing/client.ts';
import { rawRequest } from '../../../testing/gateway.ts';
import { startServer } from '../../../testing/server.ts';

const reason = 'Block list';
const END = '2032-03-01T17:00:00.000Z';
const MANY = Array.from({ length: 2500 }, (_, n) => `198.18.${n >> 8}.${n & 255}`).join('\n');

async function scene() {
  const server = await startServer();
  const admin = await server.admin();
  const { addresses } = admin.api;
  const send = (text, dryRun = false) => addresses.import.mutate({ text, reason, dryRun });
  const terms = async () =>
    (await addresses.list.query({ active: true })).items
      .map((ban) => [ban.range, ban.reason, ban.expiresAt])
      .sort();
  const stored = () => server.services.db.read.select().from(server.services.db.tables.addressBans);
  return { server, admin, addresses, send, terms, stored };
}

const PLAIN = [
  ['2001:db8::/32', reason, null],
  ['203.0.113.0/24', reason, null],
];
const DETAILED = [
  ['2001:db8::/32', reason, null],
  ['203.0.113.7', '=spam; "é"', END],
];

test.each([
  [
    'list',
    '\uFEFF# FireHOL\r\n\r\n203.0.113.0/24 ; SBL1\r\n; note\r\n2001:DB8::/32 # v6',
    PLAIN,
    [],
  ],
  [
    'jsonl',
    '{"cidr":"203.0.113.0/24"}\n{"type":"metadata"}\n{"cidr":"2001:db8::/32"}\n{',
    PLAIN,
    [2, 4],
  ],
  [
    'json',
    JSON.stringify(
      [
        { ip: '203.0.113.7', reason: '=spam; "é"', expires: '2032-03-01 18:00:00 +0100' },
        { ip: '203.0.113.8', expires: '2020-03-01 18:00:00 +0100' },
        { ip: '2001:db8::/32', expires: 'forever' },
      ],
      null,
      2,
    ),
    DETAILED,
    [7],
  ],
  [
    'csv',
    `Banned IPs;;\r\n;;\r\nIP address;Reason;Expires\r\n203.0.113.7;"'=spam; ""é""";2032-03-01T12:00-05:00\r\n\r\n203.0.113.8;"two\r\nlines";01/03/2032\r\n203.0.113.9;x;2032-02-30\r\n2001:db8::/32;;\r\n`,
    DETAILED,
    [1, 6, 8],
  ],
])('%s is detected and read', async (format, text, expected, skippedLines) => {
  const { send, terms } = await scene();
  const rehearsed = await send(text, true);
  expect(await terms()).toEqual([]);
  const result = await send(text);
  expect(result).toMatchObject({ format, added: 2, duplicates: 0 });
  expect(result.skipped.map(({ line }) => line)).toEqual(skippedLines);
  expect(rehearsed).toEqual({ ...result, importId: null });
  expect(await terms()).toEqual(expected);
  expect(await send(text)).toMatchObject({ added: 0, duplicates: 2 });
});

test('each skipped line has its cause', async () => {
  const { admin, send } = await scene();
  const causes = [
    ['10.1.0.0/16', 'private'],
    ['192.0.0.0/8', 'private'],
    ['fd00::1', 'private'],
    ['127.0.0.2', 'loopback'],
    ['127.0.0.1', 'trusted proxy'],
    [`${admin.address}/24`, 'your own address'],
    ['203.0.113.256', 'not an address'],
    ['203.0.113.1 to 203.0.113.9', 'follows the address'],
    ['203.0.113.1;spam;2032-01-01', 'header'],
  ];
  expect(await send(causes.map(([line]) => line).join('\n'))).toMatchObject({
    added: 0,
    skipped: causes.map(([, why], at) => ({ line: at + 1, why: expect.stringContaining(why) })),
  });
  expect(await send('// mine\n[{"ip":"203.0.113.1",}]', true)).toMatchObject({ added: 1 });
  expect((await refusal(send('ip,reason\n203.0.113.1,"a\n'))).message).toContain('line 2');
  expect((await refusal(send('[{"ip":"203.0.113.1"},\n{"ip'))).message).toContain('line 2');
});

test.each(['csv', 'json'])('our own %s export comes back, without lifted bans', async (format) => {
  const old = await scene();
  const ban = (range) => old.addresses.ban.mutate({ range, reason: '=1,"é"', durationSeconds: 90 });
  await ban('203.0.113.7');
  await old.addresses.unban.mutate({ banId: (await ban('203.0.113.8')).id });
  const { url } = await old.admin.api.exports.create.mutate({ dataset: 'addressBans', format });
  const text = await (
    await fetch(new URL(url, old.server.url), { headers: headersOf(old.admin) })
  ).text();
  const fresh = await scene();
  expect((await fresh.send(text)).skipped).toMatchObject([{ why: 'This ban was lifted.' }]);
  expect(await fresh.terms()).toEqual(await old.terms());
});

test('an import is one audit entry, reaches every node, and is removed whole', async () => {
  const { server, admin, addresses, send, stored } = await scene();
  const peer = await server.peer();
  const socket = await peer.connect({ ...(await server.player()), address: '198.18.9.1' });
  const { importId } = await send(MANY);
  expect((await socket.closed).reason).toBe('CONNECTION_REJECTED');
  expect((await admin.api.audit.list.query()).items).toMatchObject([{ action: 'address.import' }]);
  expect((await addresses.list.query({ importId })).total).toBe(2500);
  await addresses.ban.mutate({ range: '198.18.0.1', reason, durationSeconds: null });

  await addresses.removeImport.mutate({ importId });
  await expect.poll(() => peer.services.addressBans.count()).toBe(1);
  const from = (address) => outcome(peer.api({ address }).auth.status.query());
  expect([await from('198.18.9.1'), await from('198.18.0.1')]).toEqual([
    'ok',
    'CONNECTION_REJECTED',
  ]);
  expect((await addresses.list.query()).total).toBe(1);
  // The rows stay for as long as the removal can be undone.
  await server.clock.advance(MINUTE);
  expect(await stored()).toHaveLength(2501);
  await server.clock.advance(DAY + HOUR);
  await expect.poll(stored).toHaveLength(1);
});

test('a list is refreshed by importing the new one and removing the old', async () => {
  const { server, addresses, send } = await scene();
  const byHand = await addresses.ban.mutate({
    range: '203.0.113.3',
    reason,
    durationSeconds: null,
  });
  const old = await send('203.0.113.1\n203.0.113.2');
  expect(await send('203.0.113.2\n203.0.113.3')).toMatchObject({
    added: 0,
    duplicates: 2,
    ranges: 2,
  });
  expect(server.services.addressBans.count()).toBe(3);

  await addresses.removeImport.mutate({ importId: old.importId });
  await addresses.unban.mutate({ banId: byHand.id });

  const from = (last) => outcome(server.api({ address: `203.0.113.${last}` }).auth.status.query());
  expect(await Promise.all([1, 2, 3].map(from))).toEqual([
    'ok',
    'CONNECTION_REJECTED',
    'CONNECTION_REJECTED',
  ]);
});

test('an import that is cut short bans nobody and leaves nothing', async () => {
  const { server, admin, send, stored } = await scene();
  vi.spyOn(server.services.auditChain, 'append').mockRejectedValueOnce(new Error('Disk full'));
  expect(await outcome(send(MANY))).toBe('INTERNAL_ERROR');
  expect(await stored()).toHaveLength(2500);
  const restarted = await server.restart();
  expect(restarted.services.addressBans.count()).toBe(0);
  expect((await restarted.api(admin).addresses.list.query()).total).toBe(0);
  await restarted.clock.advance(6 * MINUTE);
  const { read, tables } = restarted.services.db;
  await expect.poll(async () => read.select().from(tables.addressBans)).toEqual([]);
});

test('only an admin may send a large body, and is asked before it is read', async () => {
  const { server, admin, send } = await scene();
  const padded = (mebibytes) => `${`#${'x'.repeat(1021)}\n`.repeat(1024 * mebibytes)}203.0.113.7`;
  expect(await send(padded(15))).toMatchObject({ added: 1 });
  const answerTo = async (path, token, length) => {
    const head = `POST /trpc/${path} HTTP/1.1\r\nhost: x\r\nauthorization: Bearer ${token}\r\ncontent-length: ${length}\r\n\r\n`;
    const [answer] = await once(await rawRequest(server, head), 'data');
    return String(answer).split(' ')[1];
  };
  expect(await answerTo('addresses.import', 'nonsense', 2 ** 21)).toBe('401');
  expect(await answerTo('addresses.import', (await server.moderator()).token, 2 ** 21)).toBe('403');
  expect(await answerTo('addresses.import', admin.token, 2 ** 24 + 1)).toBe('413');
  expect(await answerTo('addresses.ban', admin.token, 2 ** 21)).toBe('413');
  const anonymous = server.api().addresses.import.mutate({ text: padded(3), reason, dryRun: true });
  expect(await outcome(anonymous)).toBe('AUTH_REQUIRED');
});
