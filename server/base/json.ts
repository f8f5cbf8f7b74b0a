import { MAX_JSON_DEPTH } from '../../shared/limits.ts';

function pathOf(key: string | number): string {
  return String(key).slice(0, 64) || 'input';
}

/** Why a parsed JSON value is refused, or `null`. Neither database stores the text refused here. */
export function findJsonProblem(
  value: unknown,
  at: string | number = 'input',
  depth = 1,
): string | null {
  if (typeof value === 'string') {
    if (value.includes('\0')) return `${pathOf(at)}: must not contain a NUL character`;
    return value.isWellFormed() ? null : `${pathOf(at)}: must be well-formed Unicode`;
  }
  if (typeof value !== 'object' || value === null) return null;
  if (depth > MAX_JSON_DEPTH) return `JSON may be at most ${MAX_JSON_DEPTH} levels deep`;
  // Not `Object.entries`, which for a long array costs fifty times as much as parsing it did.
  const keys = Array.isArray(value) ? value.keys() : Object.keys(value);
  for (const key of keys) {
    const child: unknown = Reflect.get(value, key);
    const inKey = typeof key === 'string' ? findJsonProblem(key, 'a key') : null;
    if (inKey !== null) return inKey;
    if (typeof child !== 'string' && typeof child !== 'object') continue;
    const problem = findJsonProblem(child, key, depth + 1);
    if (problem !== null) return problem;
  }
  return null;
}

export function jsonBytes(value: unknown): number {
  return Buffer.byteLength(JSON.stringify(value ?? null));
}
