import fc from 'fast-check';

const SHORT_SHARE = 0.1;
const FEWEST_RUNS = 10;

/** How many of a test's random cases to run: all under `TEST_LONG`, as in CI, and otherwise a tenth. */
export function runsOf(all: number): number {
  const { TEST_RUNS, TEST_LONG } = process.env;
  if (TEST_RUNS) return Number(TEST_RUNS);
  return TEST_LONG ? all : Math.min(all, Math.max(FEWEST_RUNS, Math.ceil(all * SHORT_SHARE)));
}

const settingsFor = (runs: number): { seed: number; numRuns: number } => ({
  seed: Number(process.env.TEST_SEED ?? 1),
  numRuns: runsOf(runs),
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
