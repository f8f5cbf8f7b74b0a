import { AppError } from '../../../shared/errors.ts';
import { requireScope } from '../../core/index.ts';
import type { Needs } from '../../modules/index.ts';
import { keyIn } from '../../modules/integrations/index.ts';
import { MethodNotAllowed } from './errors.ts';
import type { Exchange } from './exchange.ts';
import { credentialOf } from './request.ts';

export async function serveMetrics(
  exchange: Exchange,
  { apiKeys, metrics }: Needs<'apiKeys' | 'metrics'>,
): Promise<void> {
  const { head } = exchange;
  if (head.method !== 'GET' && head.method !== 'HEAD')
    throw new MethodNotAllowed(head.method, ['GET']);
  const key = keyIn(credentialOf(head));
  if (key === null)
    throw new AppError('AUTH_REQUIRED', 'Send an API key with the read scope as a bearer token.');
  requireScope(await apiKeys.authenticate(key, head.address), 'read');
  const { contentType, text } = await metrics.scrape();
  exchange.send(
    200,
    [
      ['content-type', contentType],
      ['cache-control', 'no-store'],
    ],
    text,
  );
}
