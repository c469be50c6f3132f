// Rebuilds a type along path text. Every branch ends in a mapped type written in place, and never in
// an alias, so that an editor shows the object and not our name for it.
import type { Dotted, FirstSegment, Segment } from './path-segment.js';
import type { IsPattern, Spelt } from './spelling.js';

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

/** For a container whose elements are all of one type. */
type ReachOfElements<Type> = Type extends 'each' ? 'always' : 'perhaps';

/** An index from the end may be any of a tuple's. */
type AnyIfNegative<Type, Name extends string> = [Type, Name] extends ['index', `-${string}`]
  ? `${number}`
  : Name;

type Into<T, Type, Name extends string, Rest, Other> =
  T extends ReadonlyMap<infer Key, infer Value>
    ? T extends Map<Key, Value>
      ? Map<Key, Rewritten<Value, ReachOfElements<Type>, Rest, Other>>
      : ReadonlyMap<Key, Rewritten<Value, ReachOfElements<Type>, Rest, Other>>
    : T extends ReadonlySet<infer Member>
      ? T extends Set<Member>
        ? Set<Walk<Member, Rest, Other>>
        : ReadonlySet<Walk<Member, Rest, Other>>
      : {
          [Key in keyof T]: Rewritten<
            Required<T>[Key],
            Reach<Key, Type, T extends readonly unknown[] ? AnyIfNegative<Type, Name> : Name>,
            Rest,
            Other
          >;
        };

type Walk<T, Path, Other> = Path extends ''
  ? Other
  : FirstSegment<Path> extends Segment<infer Type, infer Name extends string, string, infer Rest>
    ? Type extends 'defined'
      ? Walk<NonNullable<T>, Rest, Other> | Extract<T, null | undefined>
      : Into<T, Type, Name, Rest, Other>
    : never;

/** A `T` in which the places that path text names hold an `Other`. */
export type Replaced<T, Path extends string, Other> = Walk<T, Dotted<Path>, Other>;
