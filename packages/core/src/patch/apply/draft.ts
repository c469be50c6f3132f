// A document while a patch is applied. A container is copied when the first operation changes it,
// and later ones change that copy. The source is never written, so a failure needs no undoing.
import { copierOf } from '../../data/container-of.js';
import { expectation, Refusal, refuse } from '../../errors/refuse.js';
import { INDEX, isPlainObject, OBJECT_TAG, tagOf, type Keyed } from '../../model/values.js';

export interface Draft {
  root: unknown;
  /** The containers that this patch made, and that stand in one place only. */
  readonly owned: Set<unknown>;
  /** The containers in the patch's values that are known to have no cycle. */
  readonly acyclic: Set<unknown>;
  /** How many values the patch has copied. */
  copied: number;
}

export const draftOf = (root: unknown): Draft => ({
  root,
  owned: new Set(),
  acyclic: new Set(),
  copied: 0,
});

/** The keys of a place. In an array, they are numbers. */
export type Route = readonly (string | number)[];

/** Unlike `diff`, a patch goes into an instance, whose copy keeps the class. */
export const hasFields = (value: unknown): value is Keyed => tagOf(value) === OBJECT_TAG;

export const isContainer = (value: unknown): value is Keyed =>
  Array.isArray(value) || hasFields(value);

/** Refuses what lies at a place of the document. */
export function refuseAt(route: Route, expected: string, found: unknown): never {
  const refusal = new Refusal(expectation(expected, found), { found });
  refusal.at = [...route];
  throw refusal;
}

function indexIn(list: readonly unknown[], route: Route, token: string, mayBeNew: boolean): number {
  const last = mayBeNew ? list.length : list.length - 1;
  const index = token === '-' ? list.length : Number(token);
  if ((token === '-' || INDEX.test(token)) && index <= last) return index;
  return refuseAt(
    route,
    last < 0 ? 'an array that is not empty' : `an index from 0 to ${last}`,
    token,
  );
}

/** The key that a token names in the container at `route`. */
function keyIn(
  container: unknown,
  route: Route,
  token: string,
  mayBeNew: boolean,
): string | number {
  if (Array.isArray(container)) return indexIn(container, route, token, mayBeNew);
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
    const key = keyIn(value, route, token, mayBeNew);
    value = mayBeNew && !Object.hasOwn(value as Keyed, key) ? undefined : (value as Keyed)[key];
    route.push(key);
  }
  return { route, value };
}

function store(container: Keyed, key: string | number, value: unknown): void {
  if (!Object.hasOwn(container, key) && key in container) {
    // Assigning would run an inherited setter, such as that of `__proto__`.
    const own = { value, writable: true, enumerable: true, configurable: true };
    Object.defineProperty(container, key, own);
  } else {
    container[key] = value;
  }
}

function owned(draft: Draft, container: unknown): Keyed {
  if (draft.owned.has(container)) return container as Keyed;
  const copy = isPlainObject(container)
    ? { ...container }
    : (copierOf(container)(container as never, []) as Keyed);
  draft.owned.add(copy);
  return copy;
}

/** The container of a place, made safe to change together with all above it. */
function ownedParent(draft: Draft, route: Route): Keyed {
  let container = owned(draft, draft.root);
  draft.root = container;
  for (let depth = 0; depth < route.length - 1; depth++) {
    const key = route[depth] as string | number;
    const stored = container[key];
    const child = owned(draft, stored);
    if (child !== stored) container[key] = child;
    container = child;
  }
  return container;
}

/** For a route that ends in a number. */
const ownedList = (draft: Draft, route: Route): unknown[] =>
  ownedParent(draft, route) as object as unknown[];

export function replaceAt(draft: Draft, route: Route, value: unknown): void {
  const key = route.at(-1);
  if (key === undefined) draft.root = value;
  else store(ownedParent(draft, route), key, value);
}

/** In an array this makes room, and elsewhere it sets the key. */
export function addAt(draft: Draft, route: Route, value: unknown): void {
  const key = route.at(-1);
  if (typeof key !== 'number') replaceAt(draft, route, value);
  else ownedList(draft, route).splice(key, 0, value);
}

export function removeAt(draft: Draft, route: Route): void {
  const key = route.at(-1) ?? refuse('a path inside the document, which cannot itself go', '');
  if (typeof key === 'number') ownedList(draft, route).splice(key, 1);
  else Reflect.deleteProperty(ownedParent(draft, route), key);
}
