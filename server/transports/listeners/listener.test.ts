import { once } from 'node:events';
import { describe, expect, onTestFinished, test } from 'vitest';
import { createLogger } from '../../base/logger.ts';
import { dial, hear, replyTo, requestHead, UPGRADE } from '../../bench/faults/raw.ts';
import { startServer } from '../../testing/server.ts';
import { TestSocket } from '../../testing/socket.ts';
import { listenerUnderTest } from '../../testing/storage.ts';
import { chooseListener } from './index.ts';

/** A listener with nothing behind it, and the server's ends of the sockets that it has taken. */
async function bareListener() {
  const { listener } = chooseListener(listenerUnderTest, createLogger('silent'));
  const ends = [];
  const port = await listener.listen('127.0.0.1', 0, {
    request: (head, reply) => reply.send(200, [], Buffer.from(JSON.stringify([...head.headers]))),
    sockets: {
      accepts: () => true,
      upgrade: () => ({}),
      open: (_peer, socket) => ends.push(socket),
      message() {},
      ping() {},
      close() {},
    },
    malformed: '{}',
    idleSeconds: 60,
  });
  onTestFinished(() => listener.close());
  const connect = async () => {
    const client = new TestSocket(`ws://127.0.0.1:${port}/`);
    await client.opened;
    return { client, end: ends.at(-1) };
  };
  return { listener, connect, url: `http://127.0.0.1:${port}` };
}

describe('sockets', () => {
  test('what was published just before a socket leaves its last topic still reaches it', async () => {
    const { listener, connect } = await bareListener();
    const { client, end } = await connect();
    end.subscribe('room:a');
    listener.publish('room:a', '{"n":1}');
    end.unsubscribe('room:a');
    listener.publish('room:a', '{"n":2}');
    end.end('{"n":3}', 4000, 'over');
    expect(await client.closed).toMatchObject({ code: 4000, reason: 'over' });
    expect(client.frames).toEqual([{ n: 1 }, { n: 3 }]);
  });

  test('messages arrive whole on either side of each length that changes the head of a frame', async () => {
    const { listener, connect } = await bareListener();
    const { client, end } = await connect();
    const sent = [125, 126, 65_535, 65_536].map((bytes) => ({ é: 'x'.repeat(bytes - 9) }));
    end.subscribe('room:a');
    for (const frame of sent) end.send(JSON.stringify(frame));
    for (const frame of sent) listener.publish('room:a', JSON.stringify(frame));
    await expect.poll(() => client.frames).toEqual([...sent, ...sent]);
  });

  // The fault needs the system's buffer to fill between two messages, so many lengths are tried.
  test('long messages to stalled sockets with no topic arrive whole', async () => {
    const { connect } = await bareListener();
    for (let round = 0; round < 24; round++) {
      const { client, end } = await connect();
      client.ws.pause();
      const length = round % 2 === 0 ? 16_384 + round * 997 : 16_384 + round;
      let sent = 0;
      const next = () => end.send(Buffer.alloc(length, sent++));
      while (next());
      next();
      end.end('{"type":"last"}', 4000, 'over');
      client.ws.resume();
      expect((await client.closed).code).toBe(4000);
      const whole = client.frames.filter(({ raw }, n) => raw?.equals(Buffer.alloc(length, n)));
      expect(whole).toHaveLength(sent);
    }
  });

  test('a socket that reads nothing is dropped at the backstop', async () => {
    const { listener, connect } = await bareListener();
    const { client, end } = await connect();
    end.subscribe('room:a');
    client.ws.pause();
    for (let n = 0; n < 600; n++) listener.publish('room:a', `{"n":${n}}`.padEnd(50_000));
    client.ws.resume();
    expect((await client.closed).code).toBe(1006);
    expect(client.frames.length).toBeLessThan(600);
    expect(client.frames.every(({ n }, index) => n === index)).toBe(true);
  });

  test('a ping is answered with its data', async () => {
    const { client } = await (await bareListener()).connect();
    client.ws.ping('which');
    expect(String((await once(client.ws, 'pong'))[0])).toBe('which');
  });

  test('text that is not UTF-8 drops the socket', async () => {
    const { client } = await (await bareListener()).connect();
    client.ws.send(Buffer.from([0xff, 0xfe]), { binary: false });
    expect((await client.closed).code).toBe(1006);
  });
});

describe('requests', () => {
  const json = { 'content-type': 'application/json' };
  const call = `${requestHead('POST', '/trpc/auth.status', { ...json, 'content-length': 2 })}{}`;
  const withBody = (path, size) =>
    requestHead('POST', path, { ...json, 'content-length': size }) + ' '.repeat(size);

  test('every kind of answer leaves the connection usable', async () => {
    const { url } = await startServer();
    const socket = dial(url, '');
    onTestFinished(() => void socket.destroy());
    const statusOf = async (request) => {
      await new Promise((resolve) => socket.write(request, resolve));
      return Number(String((await once(socket, 'data'))[0]).slice(9, 12));
    };
    for (const [request, status] of [
      [requestHead('HEAD', '/healthz'), 200],
      [requestHead('HEAD', '/'), 200],
      [requestHead('HEAD', '/assets/none.js'), 404],
      [requestHead('OPTIONS', '/trpc/auth.status'), 204],
      [withBody('/', 300_000), 404],
      [withBody('/trpc/auth.status', 2 ** 20 + 1), 413],
      [requestHead('GET', '/ws/a/b', UPGRADE), 400],
    ]) {
      expect([await statusOf(request), await statusOf(call)]).toEqual([status, 200]);
    }
  });

  test.each([
    ['/', 20_000, 404],
    ['/trpc/auth.status', 2 ** 20 + 1, 413],
    ['/trpc/addresses.import', 2 ** 21, 401],
  ])(
    'a connection that asks to be closed is not answered at %s until its body has come',
    async (path, size, status) => {
      const { url } = await startServer();
      const head = requestHead('POST', path, {
        ...json,
        connection: 'close',
        'content-length': size,
      });
      const socket = dial(url, head + ' '.repeat(size - 1));
      const reply = replyTo(socket);
      for (let turn = 0; turn < 5; turn++) await replyTo(dial(url, call));
      expect([socket.bytesRead, socket.closed]).toEqual([0, false]);
      socket.write(' ');
      expect((await reply).status).toBe(status);
    },
  );

  test.each(['', 'Host: x\r\nExpect: odd\r\n'])(
    'a half-sent body behind a request with %j holds nothing once its client has left',
    async (headers) => {
      const server = await startServer();
      const half = `${requestHead('POST', '/trpc/auth.status', { ...json, 'content-length': 9 })}{`;
      await hear(dial(server.url, `GET /healthz HTTP/1.1\r\n${headers}\r\n${half}`).end());
      // It resolves only when no request is under way.
      await expect(server.services.jobs.stop()).resolves.toBeUndefined();
    },
  );

  test('an offer to upgrade to HTTP/2 is an ordinary request', async () => {
    const { url } = await startServer();
    const offer = { ...json, connection: 'Upgrade, HTTP2-Settings', upgrade: 'h2c' };
    const head = requestHead('POST', '/trpc/auth.status', { ...offer, 'content-length': 2 });
    expect((await replyTo(dial(url, `${head}{}`))).status).toBe(200);
  });

  test('headers are read as UTF-8, and repeated ones are joined', async () => {
    const { url } = await bareListener();
    const head =
      'GET / HTTP/1.1\r\nHost: x\r\nA: née\r\na: 2\r\nCookie: b=1\r\nCookie: c=2\r\n\r\n';
    const { body } = await replyTo(dial(url, head));
    expect(Object.fromEntries(JSON.parse(Buffer.from(body, 'latin1')))).toEqual({
      host: 'x',
      a: 'née, 2',
      cookie: 'b=1; c=2',
    });
  });

  test.each([
    [16_000, {}, 200],
    [16_400, {}, 431],
    [16_000, UPGRADE, 101],
    [16_400, UPGRADE, 431],
  ])('a cookie of %i bytes with %j is answered %i', async (size, headers, status) => {
    const { url } = await bareListener();
    const socket = dial(url, requestHead('GET', '/', { ...headers, cookie: 'c'.repeat(size) }));
    expect(await hear(socket, (text) => text.length > 12)).toContain(`HTTP/1.1 ${status}`);
  });

  // The manual gives the lower limits of uWebSockets.js 20.30, and no version of it speaks HTTP/1.0.
  describe.runIf(listenerUnderTest === 'node')('on Node’s own server', () => {
    test('a large head may come in pieces, and have any number of headers', async () => {
      const { url } = await bareListener();
      const many = Object.fromEntries(Array.from({ length: 2100 }, (_, n) => [`h${n}`, '']));
      const head = requestHead('GET', '/', { ...many, cookie: 'c'.repeat(4200), last: 'kept' });
      const socket = dial(url, '').setNoDelay();
      for (const piece of head.match(/[\s\S]{1,1400}/g)) {
        socket.write(piece);
        await new Promise(setImmediate);
      }
      expect((await replyTo(socket)).body).toContain('["last","kept"]');
    });

    test('HTTP/1.0 is answered', async () => {
      const { url } = await startServer();
      expect(await hear(dial(url, 'GET /readyz HTTP/1.0\r\n\r\n'))).toContain('200 OK');
    });
  });
});
