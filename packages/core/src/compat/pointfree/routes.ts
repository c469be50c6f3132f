import type { ElementTest } from '../../data/elements.js';
import { requireFunction } from '../../errors/refuse.js';
import { offerShortNames, ROUTE } from '../../model/brands.js';
import { each, filter } from '../../steps/elements.js';
import { legsOf, type Leg } from './legs.js';
import type { Elements, Part, Route } from './route-types.js';

/** A route's parts exist only in its type. */
const route = <Parts>(legs: readonly Leg[]): Route<Parts> =>
  offerShortNames({ [ROUTE.key]: legs }, ROUTE) as unknown as Route<Parts>;

/**
 * Joins paths, indexes, traversals and core optics into one part, left to right.
 *
 * @example
 * get(compose('.a', all, 'n'))({ a: [{ n: 1 }] }); // => [1]
 */
export const compose = <const Parts extends readonly Part[]>(...parts: Parts): Route<Parts> =>
  route(legsOf(parts, 'compose'));

/**
 * A path as a value, parsed once.
 *
 * @example
 * get(lens('rows[0]'))({ rows: ['first'] }); // => 'first'
 */
export const lens = <const Path extends Part>(path: Path): Route<[Path]> =>
  route(legsOf([path], 'lens'));

/**
 * Every element of an array, record, Map or Set.
 *
 * @example
 * get(all, 'n')({ x: { n: 1 }, y: { n: 2 } }); // => { x: 1, y: 2 }
 */
export const all: Route<[Elements<unknown, false>]> = /* @__PURE__ */ route([
  /* @__PURE__ */ each(),
]);

/**
 * The elements that pass a test.
 *
 * @example
 * mod(matching(greaterThan(1)))(inc)([1, 2]); // => [1, 3]
 */
export const matching = <A, Key = string | number>(
  test: (element: A, key: Key) => unknown,
): Route<[Elements<A, true>]> => {
  requireFunction('matching', test);
  const passes = test as ElementTest;
  return route([{ ...filter(passes), test: passes }]);
};

/**
 * The elements that fail a test.
 *
 * @example
 * get(unless(greaterThan(1)))([1, 2]); // => [1]
 */
export function unless<A, Key = string | number>(
  test: (element: A, key: Key) => unknown,
): Route<[Elements<A, true>]> {
  requireFunction('unless', test);
  return matching((element: A, key: Key) => !test(element, key));
}
