import { createHmac } from 'node:crypto';
import { DAY, SECOND } from '../../../../shared/time.ts';
import type { Keyring } from '../../../base/keyring.ts';
import type { Row } from '../../../db/schema.ts';

/** How long the secret before a rotation still signs, so that a receiver has time to follow. */
const OVERLAP_MS = DAY;

function signingKey(keys: Keyring, webhookId: string, version: number): Buffer {
  return Buffer.from(keys.sign('webhook', `${webhookId} ${version}`), 'base64url');
}

export function secretOf(keys: Keyring, webhookId: string, version: number): string {
  return `whsec_${signingKey(keys, webhookId, version).toString('base64')}`;
}

/** The three headers of the Standard Webhooks specification. */
export function signedHeaders(
  keys: Keyring,
  { id, secretVersion, rotatedAt }: Row<'webhooks'>,
  message: { id: string; body: string; at: number },
): Record<string, string> {
  const timestamp = String(Math.floor(message.at / SECOND));
  const overlapping = rotatedAt !== null && message.at < rotatedAt + OVERLAP_MS;
  const signatures = (overlapping ? [secretVersion, secretVersion - 1] : [secretVersion]).map(
    (version) =>
      createHmac('sha256', signingKey(keys, id, version))
        .update(`${message.id}.${timestamp}.${message.body}`)
        .digest('base64'),
  );
  return {
    'webhook-id': message.id,
    'webhook-timestamp': timestamp,
    'webhook-signature': signatures.map((signature) => `v1,${signature}`).join(' '),
  };
}

/** A URL is often all it takes to post to a receiver, so the database holds it encrypted. */
export function sealUrl(keys: Keyring, url: string): string {
  return keys.seal('webhook-url', url);
}

export function urlOf(keys: Keyring, { id, sealedUrl }: Row<'webhooks'>): URL {
  const url = keys.unseal('webhook-url', sealedUrl);
  if (url === null) throw new Error(`The stored URL of webhook ${id} has been altered.`);
  return new URL(url);
}
