import { stepsIn } from '../model/brands.js';
import { PRISM } from '../model/kinds.js';
import { NONE } from '../model/markers.js';
import { TESTS } from '../model/roles.js';
import { stepId } from '../model/step-id.js';
import type { SingleStep, Step } from '../model/step.js';
import type { AnyOptic } from '../types/any-optic.js';

/** What an optic with a fixed path does, beyond following its keys. */
export interface PathRules {
  /** Those of `narrow`. Each is for the value that the first `depth` keys lead to. */
  readonly tests: readonly {
    readonly depth: number;
    readonly passes: (value: unknown) => boolean;
  }[];
  /** The last key is that of an `at`, which has no focus where the key is absent. */
  readonly skipsAbsent: boolean;
  /** It ends with `defined`, which has no focus on `null` or `undefined`. */
  readonly skipsNullish: boolean;
  /** The last key is that of an `entry`, which a write of `undefined` deletes. */
  readonly removesUndefined: boolean;
  /** Text that is equal for two optics only if they do the same. */
  readonly signature: string;
}

/**
 * For those who write bindings that follow an optic by its `path`: what the keys leave out. It gives
 * `undefined` if they say it all, or if the optic has no fixed path.
 *
 * @example
 * import { pathRulesOf } from '@optics/core/keys';
 * pathRulesOf(optic<Record<string, number>>().entry('jam'))?.removesUndefined; // => true
 */
export function pathRulesOf(optic: AnyOptic): PathRules | undefined {
  const steps = stepsIn(optic) ?? [];
  const tests: PathRules['tests'][number][] = [];
  let depth = 0;
  let lastKeyed: Step | undefined;
  let skipsNullish = false;
  for (const step of steps) {
    if (!step.path) return undefined;
    depth += step.path.length;
    if (step.path.length > 0) [lastKeyed, skipsNullish] = [step, false];
    else if (step.name === 'defined') skipsNullish = true;
    else if (step.role === TESTS)
      tests.push({ depth, passes: (value) => (step as SingleStep).read(value) !== NONE });
  }
  // The entry points that stand in for other libraries have an `at` that is a lens.
  const skipsAbsent = lastKeyed?.name === 'at' && lastKeyed.kind === PRISM;
  const removesUndefined = lastKeyed?.name === 'entry';
  if (tests.length === 0 && !skipsAbsent && !skipsNullish && !removesUndefined) return undefined;
  const signature = steps.map(stepId).join();
  return { tests, skipsAbsent, skipsNullish, removesUndefined, signature };
}
