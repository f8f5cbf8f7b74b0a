import fc from 'fast-check';

export const SEED = 20_000;

/** The same `count` values in every run, without the lean towards the edges that properties have. */
export function draw<Value>(arbitrary: fc.Arbitrary<Value>, count: number): Value[] {
  return fc.sample(arbitrary, { seed: SEED, numRuns: count, unbiased: true });
}
