import { MAX_JSON_DEPTH } from '../../shared/limits.ts';

/** Why a parsed JSON value is refused, or `null`. Neither database stores the text refused here. */
export function findJsonProblem(value: unknown, path = '', depth = 1): string | null {
  if (typeof value === 'string') {
    if (value.includes('\0')) return `${path || 'input'}: must not contain a NUL character`;
    return value.isWellFormed() ? null : `${path || 'input'}: must be well-formed Unicode`;
  }
  if (typeof value !== 'object' || value === null) return null;
  if (depth > MAX_JSON_DEPTH) return `JSON may be at most ${MAX_JSON_DEPTH} levels deep`;
  for (const [key, child] of Object.entries(value)) {
    const problem =
      findJsonProblem(key, 'a key') ?? findJsonProblem(child, key.slice(0, 64), depth + 1);
    if (problem !== null) return problem;
  }
  return null;
}

export function jsonBytes(value: unknown): number {
  return Buffer.byteLength(JSON.stringify(value ?? null));
}
