// The path of a change, on its way to a source of state and back.
import { isObject } from '../../model/values.js';
import { valueUnder } from '../subscriptions/keys.js';

/** Where a write changed the state: at the array, if an element left it and moved those after it. */
export function pathOfChange(
  written: readonly unknown[],
  before: unknown,
  after: unknown,
): readonly unknown[] {
  const toParent = written.slice(0, -1);
  const [old, fresh] = [before, after].map((state) => toParent.reduce(valueUnder, state));
  const hasShrunk = Array.isArray(old) && Array.isArray(fresh) && fresh.length < old.length;
  return hasShrunk ? toParent : written;
}

/**
 * The path among a listener's arguments, or the root. Other stores pass their state to a listener,
 * and a state that is a list must not be taken for a path.
 */
export function announcedPath(given: readonly unknown[], state: unknown): readonly unknown[] {
  const [path] = given;
  const isPath =
    given.length === 1 && Array.isArray(path) && path !== state && !path.some(isObject);
  return isPath ? path : [];
}
