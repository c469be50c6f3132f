/** A value before and after something changed it. */
export interface Change<Value> {
  readonly before: Value;
  readonly after: Value;
}

export const isEmptyChange = ({ before, after }: Change<unknown>): boolean =>
  Object.is(before, after);

/** Adds a change to some others. One that starts where the last has ended becomes part of that. */
export function followedBy(
  changes: readonly Change<unknown>[],
  next: Change<unknown>,
): Change<unknown>[] {
  const last = changes.at(-1);
  return last && Object.is(last.after, next.before)
    ? [...changes.slice(0, -1), { before: last.before, after: next.after }]
    : [...changes, next];
}
