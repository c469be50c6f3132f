// Follows a pointer to a place in the document, and refuses one that leads nowhere.
import { expectation, Refusal } from '../../errors/refuse.js';
import { INDEX, type Keyed } from '../../model/values.js';
import { isContainer, valueIn, type Draft, type Route } from './draft.js';
import { lengthOf } from './lists.js';

/** Refuses what lies at a place of the document. */
export function refuseAt(route: Route, expected: string, found: unknown): never {
  const refusal = new Refusal(expectation(expected, found), { found });
  refusal.at = [...route];
  throw refusal;
}

function indexIn(length: number, route: Route, token: string, mayBeNew: boolean): number {
  const last = mayBeNew ? length : length - 1;
  const index = token === '-' ? length : Number(token);
  if ((token === '-' || INDEX.test(token)) && index <= last) return index;
  return refuseAt(
    route,
    last < 0 ? 'an array that is not empty' : `an index from 0 to ${last}`,
    token,
  );
}

/** The key that a token names in the container at `route`. */
function keyIn(
  draft: Draft,
  container: unknown,
  route: Route,
  token: string,
  mayBeNew: boolean,
): string | number {
  if (Array.isArray(container))
    return indexIn(lengthOf(draft.lists, container), route, token, mayBeNew);
  if (!isContainer(container)) refuseAt(route, 'an object or array', container);
  return mayBeNew || Object.hasOwn(container, token)
    ? token
    : refuseAt(route, 'a key that exists', token);
}

/** A place in the document, and what it holds. */
export interface Place {
  readonly route: Route;
  readonly value: unknown;
}

/** Follows a pointer. With `'new'`, its last key need not exist. */
export function placeAt(draft: Draft, tokens: readonly string[], last: 'existing' | 'new'): Place {
  const route: (string | number)[] = [];
  let value = draft.root;
  for (const token of tokens) {
    const mayBeNew = last === 'new' && route.length === tokens.length - 1;
    const key = keyIn(draft, value, route, token, mayBeNew);
    const isNew = mayBeNew && typeof key === 'string' && !Object.hasOwn(value as Keyed, key);
    value = isNew ? undefined : valueIn(draft, value as Keyed, key);
    route.push(key);
  }
  return { route, value };
}
