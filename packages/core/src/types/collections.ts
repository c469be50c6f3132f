import type { Composable } from './composition.js';
import type { Invalid } from './invalid.js';
import type { LensKind } from './kinds.js';

/** The elements of an array, record, Map or Set. */
export type ElementOf<Collection> = Collection extends readonly (infer Element)[]
  ? Element
  : Collection extends ReadonlyMap<unknown, infer Value>
    ? Value
    : Collection extends ReadonlySet<infer Member>
      ? Member
      : Required<Collection>[Exclude<keyof Collection, symbol>];

/** The key that a search passes to its test with each element. */
export type ElementKey<Collection> = Collection extends readonly unknown[]
  ? number
  : Collection extends ReadonlyMap<infer Key, unknown>
    ? Key
    : Collection extends ReadonlySet<infer Member>
      ? Member
      : string;

/** What `keys` focuses on. A record's keys are text, even where its type says numbers. */
export type KeyOf<Container> =
  Container extends ReadonlyMap<infer Key, unknown>
    ? Key
    : Container extends readonly unknown[] | ReadonlySet<unknown>
      ? Invalid<'keys needs a record or Map'>
      : string extends keyof Container
        ? string
        : (keyof Container & string) | `${keyof Container & number}`;

/** What `at` takes. */
export type IndexOf<Container> = [Container] extends [readonly unknown[]]
  ? number
  : EntryKey<Container>;

/** What `entry` takes. */
export type EntryKey<Container> = [Container] extends [ReadonlyMap<infer Key, unknown>]
  ? Key
  : [Container] extends [readonly unknown[] | ReadonlySet<unknown>]
    ? never
    : keyof Container;

/** What an array, record or Map holds under a key that exists. */
export type ValueAt<Container, Key> = Container extends readonly unknown[]
  ? Key extends number
    ? `${Key}` extends keyof Container
      ? Required<Container>[`${Key}`]
      : Container[number]
    : never
  : Container extends ReadonlyMap<unknown, infer Value>
    ? Value
    : Required<Container>[Key & keyof Container];

/** The `this` of a step into a collection. */
export type Searchable<K, A> = [A] extends [object]
  ? Composable<K, LensKind>
  : Invalid<'the focus is not always a collection: use defined(), orElse() or narrow() first'>;

/** Joins the keys that `prop` takes, to explain why there are none. */
export type NullableHint<A> = A extends null | undefined
  ? Invalid<'the focus may be null or undefined: use defined() or orElse() first'>
  : never;
