import type { SQL } from 'drizzle-orm';
import { and, eq, gt, inArray, isNull, or } from 'drizzle-orm';
import { toIso } from '../../../../shared/time.ts';
import type { Row, Tables } from '../../../db/schema.ts';

/** What a ban and a mute both record. */
interface Terms {
  reason: string | null;
  expiresAt: string | null;
}

export function termsOf({
  reason,
  expiresAt,
}: Pick<Row<'sanctions'>, 'reason' | 'expiresAt'>): Terms {
  return { reason, expiresAt: toIso(expiresAt) };
}

/** The one definition of "muted": a mute that is neither lifted, replaced nor expired. */
export function muteInForce(
  sanctions: Tables['sanctions'],
  userId: string,
  now: number,
): SQL | undefined {
  return and(
    eq(sanctions.userId, userId),
    eq(sanctions.kind, 'mute'),
    isNull(sanctions.settledAt),
    or(isNull(sanctions.expiresAt), gt(sanctions.expiresAt, now)),
  );
}

/** The warnings and renames that their player has yet to acknowledge. */
export function unacknowledged(sanctions: Tables['sanctions'], userId: string): SQL | undefined {
  return and(
    eq(sanctions.userId, userId),
    inArray(sanctions.kind, ['warn', 'rename']),
    isNull(sanctions.settledAt),
  );
}
