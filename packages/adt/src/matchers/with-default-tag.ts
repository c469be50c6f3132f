import { makeMatch, makeMatchI, makeMatchP, makeMatchPI, makeRefinement } from './make-adt.js';
import type { MakeADT } from './types.js';

/**
 * A union tagged under `_type`, from a record of its variants' fields.
 *
 * @example
 * type Fare = ADT<{ free: object; paid: { cents: number } }>;
 * const fare: Fare = { _type: 'paid', cents: 250 };
 */
export type ADT<Variants extends Record<keyof Variants, object>> = MakeADT<'_type', Variants>;

/**
 * Exhaustive matching, handlers first: for `pipe`, `map` and other places that know the union.
 *
 * @example
 * type Fare = ADT<{ free: object; paid: { cents: number } }>;
 * const fares: Fare[] = [{ _type: 'free' }, { _type: 'paid', cents: 250 }];
 * fares.map(match({ free: () => 0, paid: ({ cents }) => cents })); // => [0, 250]
 */
export const match = /* @__PURE__ */ makeMatch('_type');

/**
 * Partial matching, handlers first. `otherwise` gets the members that have no handler.
 *
 * @example
 * type Fare = ADT<{ free: object; paid: { cents: number } }>;
 * const fares: Fare[] = [{ _type: 'free' }, { _type: 'paid', cents: 250 }];
 * fares.map(matchP({ paid: ({ cents }) => cents }, () => 0)); // => [0, 250]
 */
export const matchP = /* @__PURE__ */ makeMatchP('_type');

/**
 * Exhaustive matching, value first.
 *
 * An unknown tag throws an `OpticError` that names it.
 *
 * @example
 * type Fare = ADT<{ free: object; paid: { cents: number } }>;
 * const price = (fare: Fare) => matchI(fare)({ free: () => 0, paid: ({ cents }) => cents });
 * price({ _type: 'paid', cents: 250 }); // => 250
 */
export const matchI = /* @__PURE__ */ makeMatchI('_type');

/**
 * Partial matching, value first. `otherwise` gets the members that have no handler.
 *
 * @example
 * type Fare = ADT<{ free: object; paid: { cents: number } }>;
 * const price = (fare: Fare) => matchPI(fare)({ paid: ({ cents }) => cents }, () => 0);
 * price({ _type: 'free' }); // => 0
 */
export const matchPI = /* @__PURE__ */ makeMatchPI('_type');

/**
 * A type guard for the members with any of the given tags.
 *
 * @example
 * type Fare = ADT<{ free: object; paid: { cents: number } }>;
 * const fares: Fare[] = [{ _type: 'free' }, { _type: 'paid', cents: 250 }];
 * fares.filter(refinement('paid')); // => [{ _type: 'paid', cents: 250 }]
 */
export const refinement = /* @__PURE__ */ makeRefinement('_type');
