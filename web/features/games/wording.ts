/** Any game's option or move on one line: `{ type: "swap", slot: 2 }` is "swap, slot 2". */
export function plainText(value: unknown): string {
  if (value === null || value === undefined) return 'None';
  if (typeof value !== 'object') return String(value);
  if (Array.isArray(value)) return JSON.stringify(value);
  return Object.entries(value)
    .map(([key, part]) => {
      const text = typeof part === 'string' ? part : JSON.stringify(part);
      return key === 'type' ? text : `${key} ${text}`;
    })
    .join(', ');
}
