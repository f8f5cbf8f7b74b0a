import assert from 'node:assert/strict';
import {
  MAX_BATCH_CALLS,
  MAX_BODY_BYTES,
  MAX_FRAME_BYTES,
  MAX_IMPORT_BYTES,
} from '../../../shared/limits.ts';
import type { Player } from '../crowd.ts';
import { dial, type Headers, hear, replyTo, requestHead, UPGRADE } from './raw.ts';

const IMPORT = '/trpc/addresses.import';

/** The head of a masked text frame. */
function frameHead(length: number): Buffer {
  const head = Buffer.alloc(14);
  head.writeUInt16BE(0x81ff);
  head.writeBigUInt64BE(BigInt(length), 2);
  return head;
}

/** None of these is ever sent to its end, so a server that buffered first would not answer. Gives their number. */
export async function checkLimits(url: string, admin: Player): Promise<number> {
  const asAdmin = { authorization: `Bearer ${admin.token}` };
  const postHead = (path: string, headers: Headers): string =>
    requestHead('POST', path, { 'content-type': 'application/json', ...headers });
  const tooLong = MAX_BODY_BYTES + 1;
  const endless = `${(2 * tooLong).toString(16)}\r\n${' '.repeat(tooLong)}`;
  const chunked = { 'transfer-encoding': 'chunked' };
  const batch = `/trpc/${Array(MAX_BATCH_CALLS + 1).fill('auth.me')}?batch=1`;
  const requests: [what: string, request: string, status: number][] = [
    ['tRPC body', postHead('/trpc/auth.login', { 'content-length': tooLong }), 413],
    ['REST body', postHead('/api/auth/login', { 'content-length': tooLong }), 413],
    ['chunked body', postHead('/trpc/auth.login', chunked) + endless, 413],
    ['import', postHead(IMPORT, { ...asAdmin, 'content-length': MAX_IMPORT_BYTES + 1 }), 413],
    ["stranger's import", postHead(IMPORT, { 'content-length': tooLong }), 401],
    ["stranger's chunked import", postHead(IMPORT, chunked) + endless, 401],
    ['batch', requestHead('GET', batch, asAdmin), 400],
  ];
  for (const [what, request, status] of requests) {
    const reply = await replyTo(dial(url, request));
    assert.equal(reply.status, status, `An oversize ${what} got ${reply.status}: ${reply.body}`);
  }

  const socket = dial(url, requestHead('GET', '/ws', { ...UPGRADE, ...asAdmin }), admin.address);
  socket.once('data', () => socket.write(frameHead(MAX_FRAME_BYTES + 1)));
  assert.match(await hear(socket), /^HTTP\/1.1 101/);
  return requests.length + 1;
}
