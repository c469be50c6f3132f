import { callable, refuse } from '../errors/refuse.js';
import { saveSteps } from '../json/save.js';
import { MAX_STEPS } from '../limits.js';
import { parsePath } from '../path/parse.js';
import { printPath } from '../path/print.js';
import { makeStep, stepTable, type StepName } from '../steps/table.js';
import { FIXED, SELECTS, WRITE_ONLY } from './flags.js';
import { operations, type Operation } from './operations.js';
import { identity, STEPS, stepsIn, type Change, type Steps } from './step.js';

/** Every optic at run time: a flat list of steps. The public types in `types/` describe it. */
class RuntimeOptic {
  [member: string]: unknown;
  declare readonly [STEPS]: Steps;
  #bound: Operation[] | undefined;

  static {
    for (const name in stepTable) {
      this.prototype[name] = function (this: RuntimeOptic, ...args: unknown[]): RuntimeOptic {
        return this.#then([makeStep(name as StepName, ...args)]);
      };
    }
    // An operation is made on first use and then kept: it works detached and has a stable identity.
    Object.entries(operations).forEach(([name, bind], index) =>
      Object.defineProperty(this.prototype, name, {
        get(this: RuntimeOptic) {
          return ((this.#bound ??= [])[index] ??= bind(this[STEPS], name));
        },
      }),
    );
  }

  constructor(steps: Steps) {
    if (steps.length > MAX_STEPS) refuse(`at most ${MAX_STEPS} steps`, steps.length, 'compose');
    this[STEPS] = steps;
  }

  #then(next: Steps): RuntimeOptic {
    if (this[STEPS].some((step) => step.flags & WRITE_ONLY)) refuse('no Setter', this, 'compose');
    return new RuntimeOptic([...this[STEPS], ...next]);
  }

  focus(path: unknown): RuntimeOptic {
    return this.#then(parsePath(path));
  }

  compose(next: unknown): RuntimeOptic {
    return this.#then(stepsIn(next) ?? refuse('an optic', next, 'compose'));
  }

  // Each step carries its own mapping, so that steps composed before or after are left alone.
  mapError(map: Change): RuntimeOptic {
    callable(map, 'mapError');
    return new RuntimeOptic(
      this[STEPS].map((step) => ({
        ...step,
        explain: (miss) => map((step.explain ?? identity)(miss)),
      })),
    );
  }

  get path(): readonly unknown[] | undefined {
    return this[STEPS].every((step) => step.flags & FIXED)
      ? this[STEPS].filter((step) => step.flags & SELECTS).map((step) => step.args[0])
      : undefined;
  }

  toString(): string {
    return printPath(this[STEPS]);
  }

  toJSON(): unknown {
    return saveSteps(this[STEPS]);
  }
}

/** Where run time meets the public types: the caller's signature says which optic this is. */
export const fromSteps = (steps: Steps): never => new RuntimeOptic(steps) as never;
