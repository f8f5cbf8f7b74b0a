const MAX_GRAMS = 8;

/**
 * Both databases index every run of one to three characters in a name or email, so that even a
 * one-character search has an index. These are the runs to look up for a term.
 */
export function gramsOf(term: string): string[] {
  const characters = [...term];
  if (characters.length <= 3) return [term];
  const grams = characters.slice(2).map((_, start) => characters.slice(start, start + 3).join(''));
  const stride = Math.ceil(grams.length / MAX_GRAMS);
  return [...new Set(grams.filter((_, index) => (grams.length - 1 - index) % stride === 0))];
}
