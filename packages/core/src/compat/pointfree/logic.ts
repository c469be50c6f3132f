type Test<Args extends unknown[]> = (...args: Args) => unknown;

/**
 * The other boolean.
 *
 * @example
 * mod('on')(toggle)({ on: false }); // => { on: true }
 */
export const toggle = (flag: boolean): boolean => !flag;

/**
 * Whether every element is truthy.
 *
 * @example
 * every([1, 0]); // => false
 */
export const every = (values: Iterable<unknown>): boolean => [...values].every(Boolean);

/**
 * Whether any element is truthy.
 *
 * @example
 * any([1, 0]); // => true
 */
export const any = (values: Iterable<unknown>): boolean => [...values].some(Boolean);

/**
 * A test that passes when the given one fails.
 *
 * @example
 * [1, 5].filter(not(greaterThan(2))); // => [1]
 */
export const not =
  <Args extends unknown[]>(test: Test<Args>) =>
  (...args: Args): boolean =>
    !test(...args);

/**
 * A test that passes when all the given ones do.
 *
 * @example
 * [1, 5, 9].filter(and(greaterThan(2), lessThan(8))); // => [5]
 */
export const and =
  <Args extends unknown[]>(...tests: Test<Args>[]) =>
  (...args: Args): boolean =>
    tests.every((test) => test(...args));

/**
 * A test that passes when any of the given ones does.
 *
 * @example
 * [1, 5, 9].filter(or(lessThan(2), greaterThan(8))); // => [1, 9]
 */
export const or =
  <Args extends unknown[]>(...tests: Test<Args>[]) =>
  (...args: Args): boolean =>
    tests.some((test) => test(...args));
