// Follows the given path one segment at a time. It never lists the paths of a type, so it is cheap
// and works on recursive types.
import type { ElementOf } from './collections.js';
import type { Invalid } from './invalid.js';
import type { IsoKind, LensKind, PrismKind, TraversalKind } from './kinds.js';
import type { FirstOffers, Offers } from './path-offers.js';
import type { Dotted, FirstSegment, Segment } from './path-segment.js';
import type { KeySpelt } from './spelling.js';

interface Arrived<Value, K> {
  value: Value;
  kind: K;
}

export interface Stuck<T, Done> {
  value: never;
  kind: LensKind;
  at: T;
  done: Done;
}

/** What a record holds under the keys that some text spells. */
type AtSpelling<T, Text, Key extends keyof T = KeySpelt<keyof T, Text> & keyof T> = [Key] extends [
  never,
]
  ? 'missing'
  : [T[Key]];

/** Boxed, so that a key that holds `never` differs from a missing key. */
type AtIndex<T, Digits> = [T] extends [readonly unknown[]]
  ? [Digits extends keyof T ? Required<T>[Digits] : T[number]]
  : [T] extends [ReadonlyMap<infer Key, infer Value>]
    ? number extends Key
      ? [Value]
      : 'missing'
    : Digits extends keyof T
      ? [Required<T>[Digits]]
      : Digits extends `${infer Key extends number & keyof T}`
        ? [Required<T>[Key]]
        : AtSpelling<Required<T>, Digits>;

/** The focus after one segment, boxed; or `missing`. */
export type Take<T, Type, Text> = Type extends 'defined'
  ? [NonNullable<T>]
  : [T] extends [object]
    ? Type extends 'key'
      ? Text extends keyof T
        ? [T[Text]]
        : [T] extends [readonly unknown[]]
          ? 'missing'
          : AtSpelling<T, Text>
      : Type extends 'index'
        ? AtIndex<T, Text>
        : Type extends 'each'
          ? [ElementOf<T>]
          : 'missing'
    : 'missing';

type KindOf<Seen> = 'each' extends Seen
  ? TraversalKind
  : [Seen] extends [never]
    ? IsoKind
    : [Seen] extends ['key']
      ? LensKind
      : PrismKind;

/** `Seen` collects the types of the segments so far, and `Done` their text. */
type Walk<T, Path, Seen, Done extends string> = Path extends ''
  ? Arrived<T, KindOf<Seen>>
  : FirstSegment<Path> extends Segment<infer Type, infer Name, infer Text, infer Rest>
    ? // A variable key might be digits, or hold a dot, so its kind is known only if it is quoted.
      (`.${string}` extends Text ? 'missing' : Take<T, Type, Name>) extends [infer Next]
      ? Walk<Next, Rest, Seen | Type, `${Done}${Text}`>
      : Stuck<T, Done extends `.${infer Undotted}` ? Undotted : Done>
    : never;

export type Follow<T, Path extends string> = Walk<T, Dotted<Path>, never, ''>;

/** `Path` if the walk arrived, and otherwise what to offer in its place. */
export type Verdict<Walked, Path> =
  Walked extends Stuck<infer At, infer Done extends string>
    ? Path extends Offers<At, Done>
      ? Invalid<'malformed path, or a variable key that needs quotes: ["${key}"]'>
      : Offers<At, Done>
    : Path;

/**
 * `Path` if it leads somewhere in a `T`, and otherwise the paths that go on from its last valid
 * step. Give a parameter this type to take typed path text as `focus` does.
 *
 * @example
 * type Settings = { sound: { volume: number } };
 * declare function watch<P extends string>(path: ValidPath<Settings, P>): PathValue<Settings, P>;
 */
export type ValidPath<T, Path extends string> = Path extends ''
  ? Path | FirstOffers<T, Path>
  : Verdict<Follow<T, Path>, Path>;

/** The type of the focus that path text reaches in a `T`. */
export type PathValue<T, Path extends string> = Follow<T, Path>['value'];
