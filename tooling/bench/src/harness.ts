export const BY_HAND = 'by hand';
export const OURS = 'Optics';
export const COMPILED = 'Optics, compiled';
export const BY_EDIT = 'Optics, by `edit`';

/** Does the job once, and returns its result. `turn` counts up, so that it can vary the place. */
export type Contender = (turn: number) => unknown;
export type Contenders = Readonly<Record<string, Contender>>;

/** What one call costs each contender, usually in nanoseconds. */
export type Times = Readonly<Record<string, number>>;

/** Hand-written code is written for one shape, so it sits out the other variants. */
export const byHand = <Run = Contender>(variant: number, run: Run): Record<string, Run> =>
  variant === 0 ? { [BY_HAND]: run } : {};

export interface Workload {
  readonly title: string;
  readonly size: number;
  /** `variant` changes the shapes of the data. Variant 0 is the one that is timed. */
  readonly setUp: (size: number, variant: number) => Contenders;
  /** Other variants to run first, since real programs show a library many shapes. */
  readonly warmUp?: { readonly variants: number; readonly size: number };
}

export const MANY_SHAPES = 40;

const WARM_UP_TURNS = 200;
const COMPARED_TURNS = 4;
const ROUND_MS = 25;
const ROUNDS = 7;
/** A contender this slow gets no more rounds once it has used this much time. */
const PATIENCE_MS = 2_500;

export function warmUp({ setUp, warmUp: plan }: Workload): void {
  for (let variant = 1; variant <= (plan?.variants ?? 0); variant++) {
    for (const run of Object.values(setUp(plan?.size ?? 0, variant))) {
      for (let turn = 0; turn < WARM_UP_TURNS; turn++) run(turn);
    }
  }
}

const asText = (result: unknown): string =>
  JSON.stringify(result instanceof Map ? [...result] : result);

function assertAgreement(contenders: Contenders): void {
  for (let turn = 0; turn < COMPARED_TURNS; turn++) {
    const [first, ...others] = Object.entries(contenders).map(([name, run]) => ({
      name,
      result: asText(run(turn)),
    }));
    const odd = others.find(({ result }) => result !== first?.result);
    if (odd) throw new Error(`${odd.name} disagrees with ${first?.name ?? ''}`);
  }
}

/** Keeps the results alive, so that no work can be optimised away. */
const sink: unknown[] = [];

function timeCalls(run: Contender, calls: number): number {
  const start = performance.now();
  for (let turn = 0; turn < calls; turn++) sink[0] = run(turn);
  return performance.now() - start;
}

interface Options {
  readonly rounds?: number;
  readonly onRound?: (fraction: number) => void;
  /** Clears up after some calls, outside the time that is taken. */
  readonly tidy?: () => void;
}

/** Times each contender by the best of several rounds, in which they take turns. */
export function measure(
  contenders: Contenders,
  { rounds = ROUNDS, onRound, tidy }: Options = {},
): Times {
  const time = (run: Contender, calls: number): number => {
    tidy?.();
    return timeCalls(run, calls);
  };
  assertAgreement(contenders);
  const entries = Object.entries(contenders).map(([name, run]) => {
    let calls = 1;
    let spent = time(run, calls);
    while (spent < ROUND_MS) spent = time(run, (calls *= 2));
    return { name, run, calls, spent, best: spent / calls };
  });
  for (let round = 1; round <= rounds; round++) {
    for (const entry of entries.filter(({ spent }) => spent < PATIENCE_MS)) {
      const took = time(entry.run, entry.calls);
      entry.spent += took;
      entry.best = Math.min(entry.best, took / entry.calls);
    }
    onRound?.(round / rounds);
  }
  return Object.fromEntries(entries.map(({ name, best }) => [name, best * 1e6]));
}

export function formatTime(nanoseconds: number): string {
  const [unit, divisor] =
    nanoseconds < 1e3 ? ['ns', 1] : nanoseconds < 1e6 ? ['µs', 1e3] : ['ms', 1e6];
  return `${Number((nanoseconds / divisor).toPrecision(3)).toLocaleString('en')} ${unit}`;
}
