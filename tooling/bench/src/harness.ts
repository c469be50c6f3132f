export const BY_HAND = 'by hand';
export const OURS = 'Optics';
export const COMPILED = 'Optics, compiled';

/** Each contender does the job once when called, and returns its result. */
export type Contenders = Readonly<Record<string, () => unknown>>;

export interface Workload {
  readonly title: string;
  /** The usual size, then others. */
  readonly sizes: readonly [number, ...number[]];
  /** `variant` changes the shapes of the data. Variant 0 is the one that is timed. */
  readonly setUp: (size: number, variant: number) => Contenders;
  /** Other variants to run first, since real programs show a library many shapes. */
  readonly warmUp?: { readonly variants: number; readonly size: number };
}

export const MANY_SHAPES = 40;

const ROUND_MS = 25;
const ROUNDS = 7;
/** A contender this slow gets no more rounds once it has used this much time. */
const PATIENCE_MS = 2_500;

export function warmUp({ setUp, warmUp: plan }: Workload): void {
  for (let variant = 1; variant <= (plan?.variants ?? 0); variant++) {
    for (const run of Object.values(setUp(plan?.size ?? 0, variant)))
      for (let count = 0; count < 200; count++) run();
  }
}

function assertAgreement(contenders: Contenders): void {
  const results = Object.entries(contenders).map(
    ([name, run]) => [name, JSON.stringify(run())] as const,
  );
  const odd = results.find(([, result]) => result !== results[0]?.[1]);
  if (odd) throw new Error(`${odd[0]} disagrees with ${results[0]?.[0] ?? ''}`);
}

/** Keeps the results alive, so that no work can be optimised away. */
const sink: unknown[] = [];

function time(run: () => unknown, calls: number): number {
  const start = performance.now();
  for (let count = 0; count < calls; count++) sink[0] = run();
  return performance.now() - start;
}

/** Nanoseconds for one call of each contender: the best of several rounds, in which they take turns. */
export function measure(
  contenders: Contenders,
  onRound?: (fraction: number) => void,
): Record<string, number> {
  assertAgreement(contenders);
  const entries = Object.entries(contenders).map(([name, run]) => {
    let calls = 1;
    let spent = time(run, calls);
    while (spent < ROUND_MS) spent = time(run, (calls *= 2));
    return { name, run, calls, spent, best: spent / calls };
  });
  for (let round = 1; round <= ROUNDS; round++) {
    for (const entry of entries.filter(({ spent }) => spent < PATIENCE_MS)) {
      const took = time(entry.run, entry.calls);
      entry.spent += took;
      entry.best = Math.min(entry.best, took / entry.calls);
    }
    onRound?.(round / ROUNDS);
  }
  return Object.fromEntries(entries.map(({ name, best }) => [name, best * 1e6]));
}

export function formatTime(nanoseconds: number): string {
  const [unit, divisor] =
    nanoseconds < 1e3 ? ['ns', 1] : nanoseconds < 1e6 ? ['µs', 1e3] : ['ms', 1e6];
  return `${Number((nanoseconds / divisor).toPrecision(3)).toLocaleString('en')} ${unit}`;
}
