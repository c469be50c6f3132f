type Ordered = number | bigint | string | Date;

/** The type of a limit, less its literal value. */
type Like<T> = T extends number
  ? number
  : T extends string
    ? string
    : T extends bigint
      ? bigint
      : Date;

type Comparison = <T extends Ordered>(limit: T) => (value: Like<T>) => boolean;

/**
 * One more.
 *
 * @example
 * mod('laps')(inc)({ laps: 2 }); // => { laps: 3 }
 */
export const inc = (n: number): number => n + 1;

/**
 * One less.
 *
 * @example
 * mod('laps')(dec)({ laps: 2 }); // => { laps: 1 }
 */
export const dec = (n: number): number => n - 1;

/**
 * `add(a)(b)` is `a + b`.
 *
 * @example
 * [1, 2].map(add(10)); // => [11, 12]
 */
export const add =
  (a: number) =>
  (b: number): number =>
    a + b;

/**
 * `sub(a)(b)` is `a - b`. To take away `a`, use `add(-a)`.
 *
 * @example
 * [1, 2].map(sub(10)); // => [9, 8]
 */
export const sub =
  (a: number) =>
  (b: number): number =>
    a - b;

/**
 * Tests for values above the limit.
 *
 * @example
 * [1, 2, 3].filter(greaterThan(2)); // => [3]
 */
export const greaterThan: Comparison = (limit: Ordered) => (value: Ordered) => value > limit;

/**
 * Tests for values below the limit.
 *
 * @example
 * [1, 2, 3].filter(lessThan(2)); // => [1]
 */
export const lessThan: Comparison = (limit: Ordered) => (value: Ordered) => value < limit;

/**
 * Tests for values at or above the limit.
 *
 * @example
 * [1, 2, 3].filter(greaterThanEq(2)); // => [2, 3]
 */
export const greaterThanEq: Comparison = (limit: Ordered) => (value: Ordered) => value >= limit;

/**
 * Tests for values at or below the limit.
 *
 * @example
 * [1, 2, 3].filter(lessThanEq(2)); // => [1, 2]
 */
export const lessThanEq: Comparison = (limit: Ordered) => (value: Ordered) => value <= limit;
