import { MAX_DURATION_SECONDS } from '../../../shared/limits.ts';
import type { SanctionName } from '../../../shared/moderation.ts';
import type { Presets } from '../../../shared/schemas/sanctions.ts';
import { durationLabel, UNIT_SECONDS } from '../../ui/duration.ts';

export const MAX_REASONS = 60;
const MAX_DURATIONS = 12;
const UNITS = Object.entries({ seconds: 1, ...UNIT_SECONDS });

/** Presets as their fields hold them: durations are words, such as "7 days". */
export interface PresetsValues {
  reasons: { sanction: SanctionName; reason: string; duration: string }[];
  durations: string;
}

export const isTimed = (sanction: SanctionName): boolean =>
  sanction === 'mute' || sanction === 'ban';

/** Without thousands separators, because commas part the list. */
const wordsOf = (seconds: number | null): string =>
  durationLabel(seconds).replace(/(?<=\d)\D(?=\d)/g, '');

/** `null` is permanent, and `undefined` is no duration that we know. */
function parseDuration(text: string): number | null | undefined {
  const words = text.trim().toLowerCase();
  if (words === 'permanent') return null;
  const [, amount, unit] = /^(\d+) *([a-z]+)$/.exec(words) ?? [];
  const length = unit && UNITS.find(([name]) => name.startsWith(unit))?.[1];
  const seconds = Number(amount) * Number(length);
  return seconds >= 1 && seconds <= MAX_DURATION_SECONDS ? seconds : undefined;
}

const partsOf = (list: string): string[] => list.split(',').filter((part) => part.trim());

export function checkWords(text: string): string | null {
  if (text.trim() === '' || parseDuration(text) !== undefined) return null;
  return `“${text.trim()}” is not like 30 minutes, 7 days or Permanent`;
}

export function checkDurations(list: string): string | null {
  const parts = partsOf(list);
  if (parts.length === 0 || parts.length > MAX_DURATIONS)
    return `Give 1 to ${MAX_DURATIONS} durations`;
  return parts.map(checkWords).find(Boolean) ?? null;
}

export function presetValuesOf({ reasons, durations }: Presets): PresetsValues {
  return {
    reasons: reasons.map(({ sanction, reason, durationSeconds }) => ({
      sanction,
      reason,
      duration: durationSeconds === undefined ? '' : wordsOf(durationSeconds),
    })),
    durations: durations.map(wordsOf).join(', '),
  };
}

export function presetsOf({ reasons, durations }: PresetsValues): Presets {
  return {
    reasons: reasons.map(({ sanction, reason, duration }) => ({
      sanction,
      reason: reason.trim(),
      durationSeconds: parseDuration(duration),
    })),
    durations: [...new Set(partsOf(durations).map(parseDuration))].filter(
      (seconds) => seconds !== undefined,
    ),
  };
}
