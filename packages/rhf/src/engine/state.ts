// What a lens knows, kept under a symbol so that a subclass can name its members freely.
import { cached, failBecause } from '@optics/internal';
import type { FormAccess } from '../form/form-access.js';
import { signatureOf, type Shape } from './shape.js';
import { LensesStorage } from './storage.js';

const STATE = Symbol.for('optics.rhf.lens');

export interface AnyLens {
  readonly control: unknown;
  readonly cache: LensesStorage;
}

export type LensClass = new (control: never, path: string, cache: never) => AnyLens;

/** What all lenses with one cache share. */
interface Family {
  readonly id: number;
  readonly Class: LensClass;
  readonly cache: LensesStorage;
  form?: FormAccess | undefined;
  /** The same lenses, as the other entry point has them. */
  converted?: Family;
}

interface State {
  readonly shape: Shape;
  readonly family: Family;
}

const families = new WeakMap<LensesStorage, Family>();
let familyCount = 0;

export function attach(lens: AnyLens, shape: Shape): void {
  const family = cached(families, lens.cache, () => ({
    id: ++familyCount,
    Class: lens.constructor as LensClass,
    cache: lens.cache,
  }));
  Object.defineProperty(lens, STATE, { value: { shape, family }, configurable: true });
}

export const stateIn = (value: unknown): State | undefined =>
  (value as { [STATE]?: State } | null | undefined)?.[STATE];

export const stateOf = (lens: unknown, operation = 'A lens method'): State =>
  stateIn(lens) ?? failBecause(operation, 'expected a lens from useLens', lens);

function lensIn({ Class, cache }: Family, control: unknown, shape: Shape): AnyLens {
  const signature = signatureOf(shape);
  const known = cache.get(signature) as AnyLens | undefined;
  if (known) return known;
  const lens = new Class(control as never, shape.path.join('.'), cache as never);
  attach(lens, shape);
  cache.set(lens, signature);
  return lens;
}

/** The lens of a shape, of the same class and form as `relative` unless the shape is foreign. */
export function lensFor<Lens extends AnyLens>(relative: Lens, shape: Shape): Lens {
  if (shape.kind === 'foreign') return lensFor(shape.relative as Lens, shape.shape);
  const own = stateOf(relative);
  return shape === own.shape ? relative : (lensIn(own.family, relative.control, shape) as Lens);
}

/** The same lens, as an instance of the other entry point's class. */
export function convert(lens: unknown, Class: LensClass, operation: string): never {
  const { shape, family } = stateOf(lens, operation);
  if (lens instanceof Class) return lens as never;
  if (!family.converted) {
    family.converted = {
      id: ++familyCount,
      Class,
      cache: new LensesStorage(),
      form: family.form,
      converted: family,
    };
    families.set(family.converted.cache, family.converted);
  }
  return lensIn(family.converted, (lens as AnyLens).control, shape) as never;
}
