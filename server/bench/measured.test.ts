import { expect, test } from 'vitest';
import { Measured } from './measured.ts';

const MEBIBYTE = 2 ** 20;
const SERVER = `
  Buffer.alloc(${100 * MEBIBYTE}, 1);
  console.log('{"event":"ready","url":"none"}');
`;

test("a server's peak memory is its own, however large the process that started it", async () => {
  const ballast = Buffer.alloc(400 * MEBIBYTE, 1);
  const server = await Measured.start(['--eval', SERVER], {});
  try {
    await server.memory();
    const peak = await server.peakMemory();
    expect(peak).toBeGreaterThan(100 * MEBIBYTE);
    expect(peak).toBeLessThan(ballast.length);
  } finally {
    await server.stop();
  }
});
