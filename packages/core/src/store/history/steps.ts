// The steps of a history, as plain values.
import type { RowKeys } from '../../identity/row-key.js';
import { followedBy, isEmptyChange, type Change } from '../../merge/change.js';
import { revertBy } from '../../merge/merge.js';
import { sharing } from '../../merge/sharing.js';

interface OwnChange extends Change<unknown> {
  /** It shares what it can with the change before it. */
  readonly isCompact?: boolean;
}

/** A step has several changes if someone else wrote in between. */
export type Step = readonly OwnChange[];

/** Adds a change to the last step. A step that ends where it began is dropped. */
export function joinedToLast(steps: readonly Step[], change: OwnChange): readonly Step[] {
  const left = followedBy(steps.at(-1) ?? [], change).filter((it) => !isEmptyChange(it));
  return left.length > 0 ? [...steps.slice(0, -1), left] : steps.slice(0, -1);
}

/** If the last step ends at `from`, it is made to end at `to`. */
export function endingAt(steps: readonly Step[], from: unknown, to: unknown): readonly Step[] {
  const step = steps.at(-1) ?? [];
  const last = step.at(-1);
  if (!last || !Object.is(last.after, from)) return steps;
  return [...steps.slice(0, -1), followedBy(step, { before: from, after: to })];
}

/** Takes back the last step that still changes something. `steps` are those before it. */
export function takeBack(
  steps: readonly Step[],
  present: unknown,
  rowKeys: RowKeys,
): { readonly value: unknown; readonly steps: readonly Step[] } {
  for (const [index, step] of [...steps.entries()].reverse()) {
    const value = step.reduceRight((now, change) => revertBy(change, now, rowKeys), present);
    if (!Object.is(value, present)) return { value, steps: steps.slice(0, index) };
  }
  return { value: present, steps: [] };
}

/** A server's data is all new objects each time, and the steps must not hold a copy for each. */
export function compacted(steps: readonly Step[], rowKeys: RowKeys): readonly Step[] {
  let last: { readonly given: OwnChange; readonly after: unknown } | undefined;
  const compact = (given: OwnChange): OwnChange => {
    let { before, after } = given;
    if (last && !given.isCompact) {
      const followsOn = Object.is(before, last.given.after);
      before = followsOn ? last.after : sharing(last.after, before, { rowKeys });
      if (!Object.is(before, given.before)) after = sharing(before, after, { rowKeys });
    }
    last = { given, after };
    return given.isCompact ? given : { before, after, isCompact: true };
  };
  return steps.map((step) => step.map(compact));
}
