import { AppError } from '../../../../shared/errors.ts';
import { SECOND } from '../../../../shared/time.ts';
import type { Actor } from '../../../core/index.ts';
import { requirePermission } from '../../../core/index.ts';
import type { ActorRef } from '../../../db/tables/moderation.ts';

const TERMS = { ban: 'maxBanSeconds', mute: 'maxMuteSeconds' } as const;

/** Holds a sanction that runs from `from` to the longest that the actor's profile allows. */
export function requireTerm(
  { profile }: Actor,
  kind: keyof typeof TERMS,
  from: number,
  expiresAt: number | null,
): void {
  const longest = profile?.[TERMS[kind]] ?? null;
  if (longest === null || (expiresAt ?? Infinity) - from <= longest * SECOND) return;
  const term = longest % 3600 === 0 ? `${longest / 3600} h` : `${longest} s`;
  throw new AppError(
    'PERMISSION_DENIED',
    `The ${profile?.name} profile allows a ${kind} of at most ${term}. Escalate the case if it needs more.`,
    { [TERMS[kind]]: longest },
  );
}

/** `authors` are all who have had a hand in the sanction. */
export function requireMayChange(actor: Actor, authors: ActorRef[]): void {
  if (authors.some(({ id }) => id !== actor.id)) requirePermission(actor, 'sanctions.others');
}
