// A patch fits only the values that it was made for. Before someone else's data comes in, each step
// therefore becomes a pair of whole values, whose inverse can be merged into whatever comes.
import { pairRows, rowKeyAt, sameData, setByKeys } from '@optics/core/keys';
import type { RowKey } from '@optics/core/merge';
import { isPlainObject, own } from '@optics/internal';
import { withFields } from './amendments.js';
import { keysOfBoth } from './changes.js';
import type { Step } from './history.js';
import { isTable, type Keys } from './paths.js';

/** Goes from the last step, which leads to `present`, to the first. */
export function asSnapshots(steps: readonly Step[], present: unknown): Step[] {
  let value = present;
  return [...steps]
    .reverse()
    .map((step): Step => {
      if (step.change) return step;
      const after = value;
      for (const { keys, newValue } of [...step.patches].reverse()) {
        value = setByKeys(keys, newValue, value);
      }
      return { patches: [], group: step.group, change: { before: value, after } };
    })
    .reverse();
}

/**
 * Replaces in `older` what has been replaced in `from` to make `to`. Those two have the same rows in
 * the same positions, so a row is found even if its id is what was replaced.
 */
function carried(from: unknown, to: unknown, older: unknown, keys: Keys, rowKey?: RowKey): unknown {
  if (Object.is(from, to)) return older;
  if (Object.is(from, older)) return to;
  const carry = (key: unknown, part: unknown): unknown =>
    carried(own(from, key as string), own(to, key as string), part, [...keys, key], rowKey);

  if (isTable(from) && isTable(to) && from.length === to.length && Array.isArray(older)) {
    const origins = pairRows(from, older, { key: rowKeyAt(rowKey, keys) });
    const rows = origins.map((origin, index): unknown =>
      origin === undefined || from[origin] === to[origin]
        ? older[index]
        : carry(origin, older[index]),
    );
    return rows.every((row, index) => row === older[index]) ? older : rows;
  }
  if (isPlainObject(from) && isPlainObject(to) && isPlainObject(older)) {
    const fields = keysOfBoth(from, to)
      .map((key) => [key, carry(key, own(older, key))] as const)
      .filter(([key, part]) => !Object.is(part, own(older, key)));
    return fields.length > 0 ? withFields(older, Object.fromEntries(fields)) : older;
  }
  return sameData(from, older) ? to : older;
}

/** Rewrites snapshots as if the user had entered `to` all along, where they entered `from`. */
export function amendedSteps(
  steps: readonly Step[],
  from: unknown,
  to: unknown,
  rowKey?: RowKey,
): Step[] {
  let [newer, amended] = [from, to];
  const amend = (older: unknown): unknown => {
    [newer, amended] = [older, carried(newer, amended, older, [], rowKey)];
    return amended;
  };
  return [...steps]
    .reverse()
    .map(({ change, ...step }): Step => {
      const after = amend(change?.after);
      return { ...step, change: { after, before: amend(change?.before) } };
    })
    .reverse();
}
