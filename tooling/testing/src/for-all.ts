import fc from 'fast-check';

const settingsFor = (runs: number): { seed: number; numRuns: number } => ({
  seed: Number(process.env.TEST_SEED ?? 1),
  numRuns: Number(process.env.TEST_RUNS ?? runs),
});

/** A seeded property test. Set `TEST_SEED` and `TEST_RUNS` to search further than CI does. */
export function forAll<T>(arbitrary: fc.Arbitrary<T>, check: (value: T) => void, runs = 300): void {
  fc.assert(
    fc.property(arbitrary, (value) => {
      check(value);
    }),
    settingsFor(runs),
  );
}

/** As `forAll`, for a check that has to wait. */
export const forAllAsync = <T>(
  arbitrary: fc.Arbitrary<T>,
  check: (value: T) => Promise<void>,
  runs = 300,
): Promise<void> => fc.assert(fc.asyncProperty(arbitrary, check), settingsFor(runs));
