// Wraps an application's reducer, which may know nothing of the keys that our actions write.
import { fail, isRecord } from '@optics/internal';
import { operationOf, type Fields } from './read-action.js';

type AnyReducer = (state: unknown, action: Fields) => unknown;

const PROBE = { type: '@optics/probe' };
const STRAY = Symbol('stray');

/** For a state, the top-level keys that our actions wrote. Tied to it, so time travel keeps it right. */
const written = new WeakMap<object, ReadonlySet<PropertyKey>>();

/**
 * Whether a reducer builds its state from its own keys alone, as `combineReducers` does. Such a one
 * warns of any other key, but not of a symbol.
 */
function isExclusive(reducer: AnyReducer): boolean {
  try {
    const result = reducer({ [STRAY]: true }, PROBE);
    return isRecord(result) && !(STRAY in result);
  } catch {
    // It needs a real state, so it does not build one from parts.
    return false;
  }
}

const keysOf = (state: unknown): PropertyKey[] => (isRecord(state) ? Reflect.ownKeys(state) : []);

const only = (state: Fields, keys: readonly PropertyKey[]): Fields =>
  Object.fromEntries(keys.map((key) => [key, state[key]]));

/** The reducer, made to leave alone the top-level keys that are not its own. */
function sharing(reducer: AnyReducer): AnyReducer {
  const exclusive = isExclusive(reducer);
  const owned = new Set(keysOf(reducer(undefined, PROBE)));

  function reduce(state: unknown, action: Fields): unknown {
    if (!isRecord(state)) return reducer(state, action);
    const others = (exclusive ? keysOf(state) : [...(written.get(state) ?? [])]).filter(
      (key) => !owned.has(key) && Object.hasOwn(state, key),
    );
    if (others.length === 0) return reducer(state, action);

    const shown = exclusive
      ? only(
          state,
          keysOf(state).filter((key) => owned.has(key)),
        )
      : state;
    const result = reducer(shown, action);
    if (result === shown) return state;
    if (!isRecord(result)) return result;
    const dropped = others.filter((key) => !Object.hasOwn(result, key));
    if (exclusive && dropped.length < others.length) {
      // Perhaps a reducer was added for one of those keys. It then starts from what is there.
      for (const key of keysOf(reducer(undefined, PROBE))) owned.add(key);
      if (others.some((key) => owned.has(key))) return reduce(state, action);
    }
    return dropped.length > 0 ? { ...result, ...only(state, dropped) } : result;
  }
  return reduce;
}

export function writingReducer(
  name: string,
  operations: readonly unknown[],
  apply: AnyReducer,
  reducer: unknown,
): AnyReducer {
  if (reducer !== undefined && typeof reducer !== 'function')
    fail(name, 'a reducer function, such as combineReducers gives', reducer);
  const inner = reducer ? sharing(reducer as AnyReducer) : (state: unknown = {}) => state;
  const remember = (state: unknown, keys: ReadonlySet<PropertyKey> | undefined): unknown => {
    if (!keys || !isRecord(state)) return state;
    const known = written.get(state);
    written.set(state, known && known !== keys ? new Set([...keys, ...known]) : keys);
    return state;
  };

  return (state, action) => {
    let current = state;
    if (operations.includes(operationOf(action))) {
      const before = (state ?? inner(state, PROBE)) as Fields;
      current = apply(before, action);
      const known = written.get(before);
      const added = keysOf(current).filter(
        (key) => !known?.has(key) && (current as Fields)[key] !== before[key],
      );
      remember(current, added.length > 0 ? new Set([...(known ?? []), ...added]) : known);
    }
    const next = inner(current, action);
    return next === current ? next : remember(next, written.get(current as object));
  };
}
