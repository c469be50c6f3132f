import fc from 'fast-check';
import { requireOptic } from '../errors/require-optic.js';
import { OpticError } from '../errors/optic-error.js';
import { refuseArgument } from '../errors/refuse.js';
import { can, READS } from '../model/kinds.js';
import { err, ok, type Result } from '../model/result.js';
import type { Kind } from '../types/kinds.js';
import type { Optic } from '../types/optic.js';
import { alike } from './alike.js';
import { LAWS, type Law, type Subject, type Trial } from './laws.js';

/** How to try an optic's laws. */
export interface LawOptions<S, A> {
  /** Sources to try, from fast-check. */
  readonly source: fc.Arbitrary<S>;
  /** Foci to write, from fast-check. */
  readonly focus: fc.Arbitrary<A>;
  /** Compares the two sides of a law. The default is structural equality. */
  readonly equals?: (left: unknown, right: unknown) => boolean;
  /** The default is 1, so that a run repeats. */
  readonly seed?: number;
  /** Trials for each law. The default is 200. */
  readonly runs?: number;
}

/** A law that does not hold. */
export interface LawViolation {
  readonly law: string;
  /** The smallest values found for the law's variables. */
  readonly counterexample: Readonly<Record<string, unknown>>;
  readonly message: string;
}

/** What is wrong in one trial of a law, if anything. */
function problemWith(
  law: Law,
  subject: Subject,
  trial: Trial,
  equals: (left: unknown, right: unknown) => boolean,
): string | undefined {
  const before = fc.stringify(trial.s);
  try {
    const sides = law.sides(subject, trial);
    if (fc.stringify(trial.s) !== before) return `the source ${before} was mutated`;
    if (!sides || equals(...sides)) return undefined;
    return `${fc.stringify(sides[0])} is not ${fc.stringify(sides[1])}`;
  } catch (error) {
    return `it threw ${String(error)}`;
  }
}

/**
 * Tries the laws of an optic's kind on generated values, and that it never mutates its input. Gives
 * the laws that held, or the first that did not.
 *
 * @example
 * import fc from 'fast-check';
 * const clamped = lens((n: number) => n, (n) => Math.min(n, 10));
 * const report = checkLaws(clamped, { source: fc.nat(10), focus: fc.nat() });
 * report.ok || report.error.counterexample; // => { s: 0, a: 11 }
 */
export function checkLaws<S, A>(
  optic: Optic<Kind, S, A>,
  options: LawOptions<NoInfer<S>, NoInfer<A>>,
): Result<string[], LawViolation> {
  const steps = requireOptic('checkLaws', optic);
  const { source, focus, equals = alike, seed = 1, runs = 200 } = options;
  for (const given of [source, focus] as unknown[]) {
    if (typeof (given as { generate?: unknown } | undefined)?.generate !== 'function') {
      refuseArgument('checkLaws', 'fast-check arbitraries as source and focus', given);
    }
  }
  const subject = optic as unknown as Subject;
  const pure = fc.func<[unknown], A>(focus);
  const trials = fc.record<Trial>({ s: source, a: focus, b: focus, f: pure, g: pure });
  const laws = LAWS.filter((law) => can(steps, law.needs));

  for (const law of laws) {
    // The last trial to fail is the smallest.
    let lastProblem = '';
    const holds = (trial: Trial): boolean => {
      const problem = problemWith(law, subject, trial, equals);
      lastProblem = problem ?? lastProblem;
      return problem === undefined;
    };
    const report = fc.check(fc.property(trials, holds), { seed, numRuns: runs });
    const failed = report.counterexample?.[0];
    if (!failed) continue;
    const counterexample = Object.fromEntries(law.uses.map((name) => [name, failed[name]]));
    const message = `${law.equation} fails for ${fc.stringify(counterexample)}: ${lastProblem}`;
    return err({ law: law.equation, counterexample, message });
  }

  const reaches = (value: S): boolean => subject.getAll(value).length > 0;
  if (can(steps, READS) && !fc.sample(source, { seed, numRuns: runs }).some(reaches)) {
    throw new OpticError('checkLaws proved nothing: no generated source has a focus', {
      operation: 'checkLaws',
    });
  }
  return ok(laws.map((law) => law.equation));
}

/**
 * As {@link checkLaws}, for a test: it throws an `OpticError` with the law and a counterexample.
 *
 * @example
 * import fc from 'fast-check';
 * assertLaws(optic<number[]>().each(), { source: fc.array(fc.nat()), focus: fc.nat() });
 */
export function assertLaws<S, A>(
  optic: Optic<Kind, S, A>,
  options: LawOptions<NoInfer<S>, NoInfer<A>>,
): void {
  const report = checkLaws(optic, options);
  if (!report.ok) {
    throw new OpticError(report.error.message, {
      operation: 'assertLaws',
      found: report.error.counterexample,
    });
  }
}
