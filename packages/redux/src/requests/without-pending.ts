import { descendants, optic } from '@optics/core';
import { isMap, isPlainObject, type Keyed } from '@optics/internal';

const REQUEST_KEYS: readonly string[] = ['inProgress', 'completed', 'previous', 'result', 'error'];

/** An object with any other key is the application's own, such as a task that is in progress. */
const isPendingRequest = (value: unknown): value is Keyed =>
  isPlainObject(value) &&
  value.inProgress === true &&
  value.completed === false &&
  value.result === undefined &&
  value.error === undefined &&
  Object.keys(value).every((key) => REQUEST_KEYS.includes(key));

const hasParts = (value: unknown): value is unknown[] =>
  Array.isArray(value) || isPlainObject(value) || isMap(value);

/**
 * The state with its pending requests made idle. Only the page that began a request can end it, so
 * pass a state through this when you restore it. What holds no such request keeps its identity.
 *
 * It looks at any depth, and takes an object for a request only if that has no other keys.
 *
 * @example
 * withoutPending({ wind: { inProgress: true, completed: false } });
 * // => { wind: { inProgress: false, completed: false } }
 */
export function withoutPending<State>(state: State): State {
  const requests = descendants(optic().narrow(hasParts).each()).narrow(isPendingRequest);
  return requests.modify((request) => ({ ...request, inProgress: false }), state) as State;
}
