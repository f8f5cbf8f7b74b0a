import pg from 'pg';
import { SECOND } from '../../../shared/time.ts';
import type { Clock } from '../../base/clock.ts';
import { endsWithin } from '../../base/deadline.ts';
import { OperatorError } from '../../base/operator-error.ts';
import { connectionSettings, ignoreError } from './connect.ts';

const PROBE_EVERY_MS = 5 * SECOND;
const SILENCE_MS = 15 * SECOND;

/** Ends with any answer. A refusal is one too. */
async function probe(url: string): Promise<void> {
  const client = new pg.Client({ ...connectionSettings(url), connectionTimeoutMillis: 0 });
  await client
    .on('error', ignoreError)
    .connect()
    .then(() => client.query('select 1'))
    .catch(ignoreError);
  client.end().catch(ignoreError);
}

/** A migration or a copy may rightly take hours, so `work` gets as long as PostgreSQL answers. */
export async function whileAnswering<Result>(
  url: string | null,
  clock: Clock,
  work: Promise<Result>,
): Promise<Result> {
  while (url !== null && !(await endsWithin(clock, PROBE_EVERY_MS, work))) {
    if (await endsWithin(clock, SILENCE_MS, Promise.race([probe(url), work]))) continue;
    throw new OperatorError(
      `GATEHOUSE_DATABASE_URL: PostgreSQL has not answered for ${SILENCE_MS / SECOND} seconds. Check whether the command took effect before you run it again.`,
    );
  }
  return work;
}
