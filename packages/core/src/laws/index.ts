import fc from 'fast-check';
import { WRITE_ONLY } from '../engine/flags.js';
import { flagsOf, stepsOf } from '../engine/steps-of.js';
import { OpticError } from '../errors/optic-error.js';
import { refuse } from '../errors/refuse.js';
import { err, ok, type Result } from '../result.js';
import type { Kind } from '../types/kinds.js';
import type { FallibleIso } from '../types/named-kinds.js';
import type { Optic } from '../types/optic.js';
import { alike } from './alike.js';
import { LAWS, type Trial } from './laws.js';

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
  const flags = flagsOf(stepsOf(optic, 'checkLaws'));
  const { source, focus, equals = alike, seed = 1, runs = 200 } = options;
  for (const given of [source, focus] as unknown[]) {
    if (typeof (given as { generate?: unknown } | undefined)?.generate !== 'function') {
      refuse('fast-check arbitraries as source and focus', given, 'checkLaws');
    }
  }
  const subject = optic as unknown as FallibleIso<unknown, unknown>;
  const pure = fc.func<[unknown], A>(focus);
  const trials = fc.record<Trial>({ s: source, a: focus, b: focus, f: pure, g: pure });
  const laws = LAWS.filter((law) => !(flags & law.unless));

  for (const { equation, uses, sides } of laws) {
    let problem = '';
    const holds = (trial: Trial): boolean => {
      const before = fc.stringify(trial.s);
      try {
        const both = sides(subject, trial);
        if (fc.stringify(trial.s) !== before) problem = `the source ${before} was mutated`;
        else if (!both || equals(...both)) return true;
        else problem = `${fc.stringify(both[0])} is not ${fc.stringify(both[1])}`;
      } catch (error) {
        problem = `it threw ${String(error)}`;
      }
      return false;
    };
    const failed = fc.check(fc.property(trials, holds), { seed, numRuns: runs })
      .counterexample?.[0];
    if (!failed) continue;
    const counterexample = Object.fromEntries(uses.map((name) => [name, failed[name]]));
    const message = `${equation} fails for ${fc.stringify(counterexample)}: ${problem}`;
    return err({ law: equation, counterexample, message });
  }

  const reaches = (value: S): boolean => subject.getAll(value).length > 0;
  if (!(flags & WRITE_ONLY) && !fc.sample(source, { seed, numRuns: runs }).some(reaches)) {
    throw new OpticError('checkLaws proved nothing: no generated source has a focus', {
      operation: 'checkLaws',
    });
  }
  return ok(laws.map((law) => law.equation));
}

/** As {@link checkLaws}, for a test: it throws an `OpticError` with the law and a counterexample. */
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
