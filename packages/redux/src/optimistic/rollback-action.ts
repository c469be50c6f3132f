import { sameData } from '@optics/core/keys';
import { isContainer, sameInOrder } from '@optics/internal';
import {
  groupAction,
  removeAction,
  setAction,
  type Key,
  type LensAction,
} from '../actions/format.js';
import type { Inner } from '../group/inner.js';
import { valueIn, withValue } from './write.js';

interface Difference {
  readonly path: readonly Key[];
  readonly value: unknown;
}

/** The deepest place that holds all that differs, the order of keys included. */
function differenceOf(actual: unknown, wanted: unknown, path: readonly Key[] = []): Difference {
  const here = { path, value: wanted };
  if (!isContainer(actual) || !isContainer(wanted)) return here;
  const keys = Object.keys(wanted);
  if (!sameInOrder(Object.keys(actual), keys)) return here;
  const [key, another] = keys.filter((it) => !sameInOrder(actual[it], wanted[it]));
  if (key === undefined || another !== undefined) return here;
  return differenceOf(actual[key], wanted[key], [
    ...path,
    Array.isArray(wanted) ? Number(key) : key,
  ]);
}

/**
 * The action that turns one state into the other. It writes through the lens, so that the lens matches
 * it. A second write does what that cannot: put an entry back in its order, or reach a row that has moved.
 */
export function rollbackAction(lens: Inner, present: unknown, reverted: unknown): LensAction {
  const { id, target } = lens;
  const value = valueIn(reverted, lens);
  const write = value === undefined ? removeAction(id, target) : setAction(id, target, value);
  const written = withValue(present, lens, value);
  if (sameInOrder(written, reverted)) return write;

  const rest = differenceOf(written, reverted);
  // The order of the top-level keys is not worth an action that holds the whole state.
  if (rest.path.length === 0 && sameData(written, reverted)) return write;
  return groupAction([id], [write, setAction(id, { path: rest.path }, rest.value)]);
}
