import fc from 'fast-check';

/** A seeded property test. Set `TEST_SEED` and `TEST_RUNS` to search further than CI does. */
export function forAll<T>(arbitrary: fc.Arbitrary<T>, check: (value: T) => void, runs = 300): void {
  fc.assert(
    fc.property(arbitrary, (value) => {
      check(value);
    }),
    { seed: Number(process.env.TEST_SEED ?? 1), numRuns: Number(process.env.TEST_RUNS ?? runs) },
  );
}
