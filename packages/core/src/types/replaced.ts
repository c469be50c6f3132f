// Rebuilds a type along path text. Every branch ends in a mapped type written in place, and never in
// an alias, so that an editor shows the object and not our name for it.
import type { Dotted, FirstSegment, Segment } from './path-segment.js';
import type { IsPattern } from './spelling.js';

/** A key as path text spells it. */
type Spelt<Key> = Key extends string | number ? `${Key}` : never;

/** Whether a segment reaches what lies under a key: always, never, or only for some data. */
type Reach<Key, Type, Name extends string> = Key extends symbol
  ? 'never'
  : Type extends 'each'
    ? 'always'
    : [Name & Spelt<Key>] extends [never]
      ? 'never'
      : true extends IsPattern<Name> | IsPattern<Spelt<Key>>
        ? 'perhaps'
        : 'always';

type Rewritten<Value, Reached, Rest, Other> = Reached extends 'never'
  ? Value
  : Reached extends 'always'
    ? Walk<Value, Rest, Other>
    : Value | Walk<Value, Rest, Other>;

/** An index from the end may be any of a tuple's. */
type AnyIfNegative<Type, Name extends string> = [Type, Name] extends ['index', `-${string}`]
  ? `${number}`
  : Name;

/** For a container whose elements are all of one type. */
type Elements<Element, Type, Rest, Other> = Rewritten<
  Element,
  Type extends 'each' ? 'always' : 'perhaps',
  Rest,
  Other
>;

/** Mapping a subtype of Array, such as a branded one, would map its methods too. */
type IsMappable<List> = { [Key in keyof List]: 0 } extends readonly unknown[] ? true : false;

type IntoList<T extends readonly unknown[], Type, Name extends string, Rest, Other> =
  IsMappable<T> extends true
    ? {
        [Key in keyof T]: Rewritten<
          Required<T>[Key],
          Reach<Key, Type, AnyIfNegative<Type, Name>>,
          Rest,
          Other
        >;
      }
    : T extends unknown[]
      ? Elements<T[number], Type, Rest, Other>[]
      : readonly Elements<T[number], Type, Rest, Other>[];

/** The same key, cut off from its declaration. TypeScript would print a class field's old type. */
type Detached<Key> = Key extends infer Same extends PropertyKey ? Same : never;

type Into<T, Type, Name extends string, Rest, Other> = T extends readonly unknown[]
  ? IntoList<T, Type, Name, Rest, Other>
  : T extends ReadonlyMap<infer Key, infer Value>
    ? T extends Map<Key, Value>
      ? Map<Key, Elements<Value, Type, Rest, Other>>
      : ReadonlyMap<Key, Elements<Value, Type, Rest, Other>>
    : T extends ReadonlySet<infer Member>
      ? T extends Set<Member>
        ? Set<Walk<Member, Rest, Other>>
        : ReadonlySet<Walk<Member, Rest, Other>>
      : {
          [Key in keyof T as Detached<Key>]: Rewritten<
            Required<T>[Key],
            Reach<Key, Type, Name>,
            Rest,
            Other
          >;
        };

type IsAny<T> = 0 extends 1 & T ? true : false;

type Walk<T, Path, Other> = Path extends ''
  ? Other
  : IsAny<T> extends true
    ? T
    : FirstSegment<Path> extends Segment<infer Type, infer Name extends string, string, infer Rest>
      ? Type extends 'defined'
        ? Walk<NonNullable<T>, Rest, Other> | (T & (null | undefined))
        : Into<T, Type, Name, Rest, Other>
      : never;

/** A `T` in which the places that path text names hold an `Other`. */
export type Replaced<T, Path extends string, Other> = Walk<T, Dotted<Path>, Other>;
