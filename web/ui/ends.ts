import { DAY } from '../../shared/time.ts';
import { serverNow } from './clock.ts';

const END_FIELD = /^(expiresAt|until)$|Until$/;
const MARGIN_MS = 300;

const endsByAnswer = new WeakMap<object, number[]>();

function endsIn(value: unknown): number[] {
  if (typeof value !== 'object' || value === null) return [];
  return Object.entries(value).flatMap(([key, field]) =>
    typeof field === 'string' && END_FIELD.test(key) ? Date.parse(field) : endsIn(field),
  );
}

/**
 * The wait until a ban, mute, lock or the like in an answer has run out, which nothing announces.
 * `false` if the answer, which is `ageMs` old, holds none.
 */
export function untilNextEnd(answer: unknown, ageMs: number): number | false {
  if (typeof answer !== 'object' || answer === null) return false;
  const ends = endsByAnswer.get(answer) ?? endsIn(answer).sort((a, b) => a - b);
  endsByAnswer.set(answer, ends);
  const next = ends.find((end) => end > serverNow() - ageMs);
  return next !== undefined && Math.min(DAY, Math.max(0, next - serverNow()) + MARGIN_MS);
}
