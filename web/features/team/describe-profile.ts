import { GRANTS } from '../../../shared/profiles.ts';
import type { ProfileTerms } from '../../../shared/schemas/profiles.ts';
import { durationLabel } from '../../ui/duration.ts';
import { countOf } from '../../ui/format.ts';

export function limitsOf({
  maxMuteSeconds,
  maxBanSeconds,
  sanctionsPerHour,
}: ProfileTerms): string {
  const limits = [
    maxMuteSeconds && `Mutes up to ${durationLabel(maxMuteSeconds)}.`,
    maxBanSeconds && `Bans up to ${durationLabel(maxBanSeconds)}.`,
    sanctionsPerHour && `${countOf(sanctionsPerHour, 'sanction')} an hour.`,
  ];
  return limits.filter(Boolean).join(' ') || 'No limits.';
}

export function powersOf({ permissions }: ProfileTerms): string {
  return `${permissions.map((name) => GRANTS[name]).join('; ') || 'Only look'}.`;
}
