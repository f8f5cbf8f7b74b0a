import { randomInt } from 'node:crypto';

/** No 0, O, 1, I or L, which are read for one another. */
const ALPHABET = '23456789ABCDEFGHJKMNPQRSTUVWXYZ';

/** A code that people read out and type. */
export function randomCode(length: number): string {
  return Array.from({ length }, () => ALPHABET[randomInt(ALPHABET.length)]).join('');
}

/** The stored form of a typed code: any case, spaces and dashes are accepted. */
export function normalizeCode(typed: string): string {
  return typed
    .normalize('NFKC')
    .toUpperCase()
    .replace(/[\s\p{Pd}\p{Cf}−]/gu, '');
}

export function groupCode(code: string): string {
  return code.replace(/(.{4})(?=.)/g, '$1-');
}
