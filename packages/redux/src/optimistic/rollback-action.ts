import { isContainer, own, sameInOrder } from '@optics/internal';
import { groupAction, type Key, type LensAction } from '../actions/format.js';
import type { Inner } from '../group/inner.js';
import { valueIn, withValue, writeOf } from './places.js';

interface Difference {
  readonly path: readonly Key[];
  readonly value: unknown;
}

/** The deepest place that holds all that differs, the order of keys included. */
function differenceOf(actual: unknown, wanted: unknown, path: readonly Key[]): Difference {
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
 * it. A second write does what that cannot, such as put an entry back in its order or reach a moved row.
 */
export function rollbackAction(lens: Inner, present: unknown, reverted: unknown): LensAction {
  const { id } = lens;
  const value = valueIn(reverted, lens);
  const write = writeOf(lens, value);
  const written = withValue(present, lens, value);
  // Each top-level key is put right by itself, so that no action holds the whole state.
  const rest = Object.keys({ ...(written as object), ...(reverted as object) })
    .filter((key) => !sameInOrder(own(written, key), own(reverted, key)))
    .map((key) => differenceOf(own(written, key), own(reverted, key), [key]))
    .map((it) => writeOf({ id, target: { path: it.path } }, it.value));
  return rest.length === 0 ? write : { ...groupAction([id], [write, ...rest]), type: write.type };
}
