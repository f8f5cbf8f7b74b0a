import { hash } from 'node:crypto';

const BLOCK_BYTES = 64;
const DIGEST_BYTES = 32;
const ROOM_BYTES = 1024;

function padded(key: Buffer, pad: number, room: number): Buffer {
  const block = Buffer.alloc(BLOCK_BYTES + room);
  for (let at = 0; at < BLOCK_BYTES; at += 1) block[at] = (key[at] ?? 0) ^ pad;
  return block;
}

/**
 * HMAC-SHA256 (RFC 2104) in base64url, for a key of at most 64 bytes. `createHmac` gives the same,
 * but making its object costs several times as much as the hashing, twice in each admission.
 */
export function hmacWith(key: Buffer): (text: string) => string {
  const inner = padded(key, 0x36, ROOM_BYTES);
  const outer = padded(key, 0x5c, DIGEST_BYTES);
  return (text) => {
    // No UTF-16 unit takes more than three bytes.
    const message =
      text.length * 3 <= ROOM_BYTES
        ? inner.subarray(0, BLOCK_BYTES + inner.write(text, BLOCK_BYTES))
        : Buffer.concat([inner.subarray(0, BLOCK_BYTES), Buffer.from(text)]);
    outer.write(hash('sha256', message, 'binary'), BLOCK_BYTES, 'binary');
    return hash('sha256', outer, 'base64url');
  };
}
