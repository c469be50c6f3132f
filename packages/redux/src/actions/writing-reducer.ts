import { fail } from '@optics/internal';
import { sharingState } from '../ownership/index.js';
import type { AfterWrite, AnyReducer } from '../ownership/reducer.js';
import { operationOf, type Operation } from './read-action.js';

interface Writer {
  /** The function that the user called, for errors. */
  readonly name: string;
  readonly operations: readonly Operation[];
  readonly apply: AnyReducer;
}

const START = { type: '@optics/start' };

const alone: AfterWrite = (_before, current = {}) => current;

const isKeyList = (keys: unknown): keys is string[] =>
  Array.isArray(keys) && keys.every((key) => typeof key === 'string');

/** A root reducer that applies some of our actions, and then gives every action to `reducer`. */
export function writingReducer(
  { name, operations, apply }: Writer,
  reducer: unknown,
  keys?: unknown,
): AnyReducer {
  if (reducer !== undefined && typeof reducer !== 'function')
    fail(name, 'a reducer function, such as combineReducers gives', reducer);
  if (keys !== undefined && !isKeyList(keys)) fail(name, '{ keys }, an array of strings', keys);
  const reduce = reducer ? sharingState(reducer as AnyReducer, keys) : alone;

  return (state, action) => {
    const operation = operationOf(action);
    if (!operation || !operations.includes(operation)) return reduce(state, state, action);
    const before = state ?? reduce(state, state, START);
    return reduce(before, apply(before, action), action);
  };
}
