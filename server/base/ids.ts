import { hash, randomBytes } from 'node:crypto';
import { v7 as uuidV7 } from 'uuid';

/** Ids sort in the order of their making, which keeps indexes compact and breaks ties in lists. */
export function newId(): string {
  return uuidV7();
}

export function randomToken(bytes = 32): string {
  return randomBytes(bytes).toString('base64url');
}

/** The stored form of a random token. It has too much entropy to need a slow hash. */
export function hashToken(token: string): string {
  return hash('sha256', token, 'base64url');
}

/** The same id for the same text, on any node. */
export function idFrom(text: string): string {
  return hashToken(text).slice(0, 22);
}
