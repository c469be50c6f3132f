// A document while a patch is applied. A container is copied when the first operation changes it,
// and later ones change that copy. The source is never written, so a failure needs no undoing.
import { copierOf } from '../../data/container-of.js';
import { refuse } from '../../errors/refuse.js';
import { isPlainObject, OBJECT_TAG, tagOf, type Keyed } from '../../model/values.js';
import {
  elementAt,
  insertElement,
  removeElement,
  setElement,
  settle,
  type Lists,
} from './lists.js';

export interface Draft {
  root: unknown;
  /** The containers that this patch made, and that stand in one place only. */
  readonly owned: Set<unknown>;
  readonly lists: Lists;
  /** The containers in the patch's values that are known to have no cycle. */
  readonly acyclic: Set<unknown>;
  /** How many values the patch has copied. */
  copied: number;
}

export const draftOf = (root: unknown): Draft => ({
  root,
  owned: new Set(),
  lists: new Map(),
  acyclic: new Set(),
  copied: 0,
});

/** The keys of a place. In an array, they are numbers. */
export type Route = readonly (string | number)[];

/** Unlike `diff`, a patch goes into an instance, whose copy keeps the class. */
export const hasFields = (value: unknown): value is Keyed => tagOf(value) === OBJECT_TAG;

export const isContainer = (value: unknown): value is Keyed =>
  Array.isArray(value) || hasFields(value);

const asArray = (container: Keyed): unknown[] => container as object as unknown[];

/** What a container holds under a key of a route. */
export const valueIn = (draft: Draft, container: Keyed, key: string | number): unknown =>
  typeof key === 'number' ? elementAt(draft.lists, asArray(container), key) : container[key];

function putOwn(draft: Draft, container: Keyed, key: string | number, value: unknown): void {
  if (typeof key === 'number') {
    setElement(draft.lists, asArray(container), key, value);
  } else if (!Object.hasOwn(container, key) && key in container) {
    // Assigning would run an inherited setter, such as that of `__proto__`.
    const own = { value, writable: true, enumerable: true, configurable: true };
    Object.defineProperty(container, key, own);
  } else {
    container[key] = value;
  }
}

/** The container itself if this patch made it, and otherwise a copy that it may change. */
function ownedCopy(draft: Draft, container: unknown): Keyed {
  if (draft.owned.has(container)) return container as Keyed;
  const copy = isPlainObject(container)
    ? { ...container }
    : (copierOf(container)(container, []) as Keyed);
  draft.owned.add(copy);
  return copy;
}

/** The container of a place, made safe to change together with all above it. */
function ownedParent(draft: Draft, route: Route): Keyed {
  let container = ownedCopy(draft, draft.root);
  draft.root = container;
  for (let depth = 0; depth < route.length - 1; depth++) {
    const key = route[depth] as string | number;
    const stored = valueIn(draft, container, key);
    const child = ownedCopy(draft, stored);
    if (child !== stored) putOwn(draft, container, key, child);
    container = child;
  }
  return container;
}

/** As `ownedParent`, for a route that ends in a number, whose parent is an array. */
const ownedList = (draft: Draft, route: Route): unknown[] => asArray(ownedParent(draft, route));

export function replaceAt(draft: Draft, route: Route, value: unknown): void {
  const key = route.at(-1);
  if (key === undefined) draft.root = value;
  else putOwn(draft, ownedParent(draft, route), key, value);
}

/** In an array this makes room, and elsewhere it sets the key. */
export function addAt(draft: Draft, route: Route, value: unknown): void {
  const key = route.at(-1);
  if (typeof key !== 'number') replaceAt(draft, route, value);
  else insertElement(draft.lists, ownedList(draft, route), key, value);
}

export function removeAt(draft: Draft, route: Route): void {
  const key = route.at(-1) ?? refuse('a path inside the document, which cannot itself go', '');
  if (typeof key === 'number') removeElement(draft.lists, ownedList(draft, route), key);
  else Reflect.deleteProperty(ownedParent(draft, route), key);
}

/** Brings the arrays in a value up to date, so that it can be read as ordinary data. */
export function settled(draft: Draft, root: unknown): unknown {
  // Only an owned array can be out of date, and it is inside owned containers alone.
  const waiting = [root];
  while (waiting.length > 0 && draft.lists.size > 0) {
    const container = waiting.pop();
    if (!draft.owned.has(container)) continue;
    settle(draft.lists, container);
    for (const child of Object.values(container as object)) waiting.push(child);
  }
  return root;
}
