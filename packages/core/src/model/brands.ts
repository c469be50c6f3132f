// An optic keeps its steps under a registered symbol, by which any copy of core knows it.
import { translateSteps } from './short-names.js';
import type { Steps } from './step.js';

/**
 * The keys under which a kind of value keeps its steps. A key's number stands for the form of a
 * `Step`. If that form changes, count up and translate the old one, as `short-names.ts` does.
 */
export interface Brand {
  readonly key: symbol;
  /** Where release 1.1 keeps its steps, and looks for those of others. */
  readonly shortNamesKey: symbol;
}

export const STEPS = Symbol.for('optics.steps.3');

export const OPTIC: Brand = { key: STEPS, shortNamesKey: Symbol.for('optics.steps.2') };

export const UNION_LENS: Brand = {
  key: Symbol.for('optics.union.3'),
  shortNamesKey: Symbol.for('optics.union.2'),
};

export const ROUTE: Brand = {
  key: Symbol.for('optics.route.3'),
  shortNamesKey: Symbol.for('optics.route.2'),
};

function listUnder(value: unknown, key: symbol): Steps | undefined {
  const found = (value as Record<symbol, unknown> | null | undefined)?.[key];
  // The object from `lensesFor` has a lens under every key that its own release did not know.
  return Array.isArray(found) ? found : undefined;
}

export const hasBrand = (value: unknown, brand: Brand): boolean =>
  (listUnder(value, brand.key) ?? listUnder(value, brand.shortNamesKey)) !== undefined;

/** The steps of a value that has the brand, and `undefined` for anything else. */
export function stepsIn(value: unknown, brand: Brand = OPTIC): Steps | undefined {
  const steps = listUnder(value, brand.key);
  if (steps) return steps;
  const shortNamed = listUnder(value, brand.shortNamesKey);
  return shortNamed && translateSteps(shortNamed);
}

/** One getter for all values: with a new one for each, V8 takes twice as long to make a union lens. */
const SHORT_NAMED_STEPS: PropertyDescriptor = {
  enumerable: true,
  get(this: unknown) {
    const steps =
      listUnder(this, OPTIC.key) ?? listUnder(this, UNION_LENS.key) ?? listUnder(this, ROUTE.key);
    return steps && translateSteps(steps);
  },
};

/** Lets release 1.1 use a value that has its steps under `brand.key`, or every instance of a prototype. */
export const offerShortNames = <Target extends object>(target: Target, brand: Brand): Target =>
  Object.defineProperty(target, brand.shortNamesKey, SHORT_NAMED_STEPS);
