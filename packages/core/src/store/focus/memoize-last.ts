type Compute = (...values: unknown[]) => unknown;

/** Computes again only when one of the values differs from the last time. */
export function memoizeLast(compute: Compute): Compute {
  let last: { values: unknown[]; result: unknown } | undefined;
  return (...values) => {
    if (!last?.values.every((value, index) => Object.is(value, values[index]))) {
      last = { values, result: compute(...values) };
    }
    return last.result;
  };
}
