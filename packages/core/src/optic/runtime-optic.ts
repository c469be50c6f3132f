import { refuseArgument, requireFunction } from '../errors/refuse.js';
import { requireOptic } from '../errors/require-optic.js';
import { saveSteps } from '../json/save.js';
import { offerShortNames, OPTIC, STEPS } from '../model/brands.js';
import { can, READS } from '../model/kinds.js';
import { MAX_STEPS } from '../model/limits.js';
import { pathOf, type Read, type Step, type Steps } from '../model/step.js';
import type { Keyed } from '../model/values.js';
import { printPath } from '../path/print.js';
import { METHOD_STEPS, stepsOfPath } from '../steps/table.js';
import type { AnyOptic, OpticJSON } from '../types/any-optic.js';
import { bindGet, OPERATIONS } from './operations.js';

/** Joins two lists. Optics are often built where they are used, and a spread is a fifth slower. */
function joined(first: Steps, second: Steps): Steps {
  const all = new Array<Step>(first.length + second.length);
  first.forEach((step, index) => (all[index] = step));
  second.forEach((step, index) => (all[first.length + index] = step));
  return all;
}

/** Every optic at run time: a flat list of steps. The public types in `types/` describe it. */
class RuntimeOptic implements AnyOptic {
  declare readonly [STEPS]: Steps;

  /** The operations that have been used, by their place in `OPERATIONS`. */
  #bound: unknown[] | undefined;
  #get: Read | undefined;

  static {
    // Each line of the table of steps becomes a method.
    Object.entries(METHOD_STEPS).forEach(([name, make]) => {
      (this.prototype as unknown as Keyed)[name] = function (
        this: RuntimeOptic,
        ...args: unknown[]
      ) {
        return this.#followedBy([make(...(args as never))]);
      };
    });
    // An operation is bound on first use and then kept: it works detached and has a stable identity.
    Object.entries(OPERATIONS).forEach(([name, bind], index) => {
      Object.defineProperty(this.prototype, name, {
        get(this: RuntimeOptic) {
          this.#bound ??= [];
          return (this.#bound[index] ??= bind(this[STEPS], name));
        },
      });
    });
    offerShortNames(this.prototype, OPTIC);
  }

  constructor(steps: Steps) {
    if (steps.length > MAX_STEPS) {
      refuseArgument('compose', `at most ${MAX_STEPS} steps`, steps.length);
    }
    this[STEPS] = steps;
  }

  /** A read is so short that going through the array shows, so `get` has a field of its own. */
  get get(): Read {
    return (this.#get ??= bindGet(this[STEPS], 'get'));
  }

  #followedBy(next: Steps): RuntimeOptic {
    const steps = this[STEPS];
    if (!can(steps, READS)) refuseArgument('compose', 'no Setter', this);
    return new RuntimeOptic(joined(steps, next));
  }

  focus(path: unknown): RuntimeOptic {
    return this.#followedBy(stepsOfPath(path));
  }

  compose(next: unknown): RuntimeOptic {
    return this.#followedBy(requireOptic('compose', next));
  }

  // Each step carries its own mapping, so that steps composed before or after are left alone.
  mapError(map: (error: unknown) => unknown): RuntimeOptic {
    requireFunction('mapError', map);
    const mapped = (step: Step): Step => ({
      ...step,
      explain: (miss) => map(step.explain ? step.explain(miss) : miss),
    });
    return new RuntimeOptic(this[STEPS].map(mapped));
  }

  get path(): readonly unknown[] | undefined {
    return pathOf(this[STEPS]);
  }

  toString(): string {
    return printPath(this[STEPS]);
  }

  toJSON(): OpticJSON {
    return { type: 'optic', version: 1, steps: saveSteps(this[STEPS]) };
  }
}

/** Where run time meets the public types: the caller's signature says which optic this is. */
export const fromSteps = (steps: Steps): never => new RuntimeOptic(steps) as never;
