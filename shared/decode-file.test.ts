import { expect, test } from 'vitest';
import { decodeFile } from './decode-file.ts';

const TEXT = '203.0.113.9,Zoë\n';

test.each([
  ['UTF-8', Buffer.from(TEXT), TEXT],
  ['UTF-16LE with no mark', Buffer.from(TEXT, 'utf16le'), TEXT],
  ['UTF-16BE with no mark', Buffer.from(TEXT, 'utf16le').swap16(), TEXT],
  ['Windows-1252', Buffer.from(TEXT, 'latin1'), TEXT],
  ['UTF-8 with a stray zero', Buffer.from(`${TEXT}\0`), `${TEXT}\0`],
])('%s is read as it was written', (_name, bytes, text) => {
  expect(decodeFile(bytes)).toBe(text);
});
