const PLAIN_PROTOTYPES: unknown[] = [Object.prototype, Array.prototype, null];

/**
 * Freezes what a game module returns, so that no later call can change it, and throws unless it
 * is plain JSON. Parts shared with an earlier state are frozen already and cost nothing.
 */
export function freezeJson<Value>(value: Value): Value {
  if (typeof value === 'bigint' || typeof value === 'function' || typeof value === 'symbol')
    throw new TypeError(`a ${typeof value} is not plain JSON`);
  if (typeof value !== 'object' || value === null || Object.isFrozen(value)) return value;
  if (!PLAIN_PROTOTYPES.includes(Object.getPrototypeOf(value))) {
    // Nobody awaits it, and an unhandled rejection would end the process.
    if (value instanceof Promise) value.catch(() => {});
    throw new TypeError(`a ${value.constructor?.name} is not plain JSON`);
  }
  for (const child of Array.isArray(value) ? value : Object.values(value))
    if (typeof child !== 'string' && typeof child !== 'number') freezeJson(child);
  return Object.freeze(value);
}

/** The value as the database will give it back, so that play and replay see the same. */
export function asStored<Value>(value: Value): Value {
  return JSON.parse(JSON.stringify(value ?? null));
}
