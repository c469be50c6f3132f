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

/** One more. */
export const inc = (n: number): number => n + 1;

/** One less. */
export const dec = (n: number): number => n - 1;

/** `add(a)(b)` is `a + b`. */
export const add =
  (a: number) =>
  (b: number): number =>
    a + b;

/** `sub(a)(b)` is `a - b`. To take away `a`, use `add(-a)`. */
export const sub =
  (a: number) =>
  (b: number): number =>
    a - b;

/** Tests for values above the limit. */
export const greaterThan: Comparison = (limit: Ordered) => (value: Ordered) => value > limit;

/** Tests for values below the limit. */
export const lessThan: Comparison = (limit: Ordered) => (value: Ordered) => value < limit;

/** Tests for values at or above the limit. */
export const greaterThanEq: Comparison = (limit: Ordered) => (value: Ordered) => value >= limit;

/** Tests for values at or below the limit. */
export const lessThanEq: Comparison = (limit: Ordered) => (value: Ordered) => value <= limit;
