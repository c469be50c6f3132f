import { OpticError } from '../../errors/optic-error.js';
import { isRefusal, requireFunction } from '../../errors/refuse.js';
import { REMOVE } from '../../model/markers.js';
import type { ElementOf } from '../../types/collections.js';
import type { Elements, Got, Keeps, Readable, Reader, Route } from './route-types.js';
import { rebuild, type ElementChange } from './shaped-read.js';

type Every = Elements<unknown, false>;

/** `rebuild` as a public function, whose errors have an operation but no path. */
const rebuilding =
  (operation: string, change: ElementChange) =>
  (collection: unknown): unknown => {
    try {
      return rebuild(collection, change);
    } catch (error) {
      if (!isRefusal(error)) throw error;
      throw new OpticError(`${operation} ${error.message}`, { operation, found: error.found });
    }
  };

/** What `map` gives: a function of any collection of `A`. */
interface Mapper<A, B> {
  (list: readonly A[]): B[];
  <Key>(map: ReadonlyMap<Key, A>): Map<Key, B>;
  (set: ReadonlySet<A>): Set<B>;
  <T extends Record<keyof T, A>>(record: T): { [Key in keyof T]: B };
}

type Filtered<T> = T extends readonly (infer Element)[]
  ? Element[]
  : T extends ReadonlyMap<unknown, unknown> | ReadonlySet<unknown>
    ? T
    : string extends keyof T
      ? T
      : Partial<T>;

/**
 * Maps an array, record, Map or Set to another of its kind. The function gets `(value, key)`.
 *
 * @example
 * map((n: number, key: string) => key + String(n))({ a: 1 }); // => { a: 'a1' }
 */
export function map<Parts>(
  read: Reader<Parts>,
): <T>(collection: T & Readable<T, [Every, Route<Parts>]>) => Got<T, [Every, Route<Parts>]>;
export function map<A, B, Key = string | number>(change: (value: A, key: Key) => B): Mapper<A, B>;
export function map<Update extends (value: never) => unknown>(
  update: Update,
): <T>(collection: T & Keeps<Update, ElementOf<T>>) => T;
export function map(change: unknown): unknown {
  requireFunction('map', change);
  return rebuilding('map', change as ElementChange);
}

/**
 * Keeps the elements of an array, record, Map or Set that pass. The test gets `(value, key)`.
 *
 * @example
 * filter(lessThan(2))({ a: 1, b: 2 }); // => { a: 1 }
 */
export function filter<A, Key = string | number>(
  test: (value: A, key: Key) => unknown,
): <T extends readonly A[] | ReadonlyMap<unknown, A> | ReadonlySet<A> | Record<keyof T, A>>(
  collection: T,
) => Filtered<T> {
  requireFunction('filter', test);
  const keepPassing: ElementChange = (value, key) =>
    test(value as A, key as Key) ? value : REMOVE;
  return rebuilding('filter', keepPassing) as ReturnType<typeof filter<A, Key>>;
}

/**
 * Adds an element at the end of a list.
 *
 * @example
 * cons('c')(['a', 'b']); // => ['a', 'b', 'c']
 */
export const cons =
  <A>(element: A) =>
  <B>(list: readonly B[]): (A | B)[] => [...list, element];

/**
 * Adds elements at the end of a list.
 *
 * @example
 * concat(['b', 'c'])(['a']); // => ['a', 'b', 'c']
 */
export const concat =
  <A>(elements: readonly A[]) =>
  <B>(list: readonly B[]): (A | B)[] => [...list, ...elements];

/**
 * Adds elements at the start of a list.
 *
 * @example
 * prepend(['a', 'b'])(['c']); // => ['a', 'b', 'c']
 */
export const prepend =
  <A>(elements: readonly A[]) =>
  <B>(list: readonly B[]): (A | B)[] => [...elements, ...list];

/**
 * The first element of a list.
 *
 * @example
 * first(['a', 'b']); // => 'a'
 */
export const first = <A>(list: ArrayLike<A>): A | undefined => list[0];

/**
 * All but the first element of a list.
 *
 * @example
 * rest(['a', 'b']); // => ['b']
 */
export const rest = <A>(list: Iterable<A>): A[] => [...list].slice(1);
