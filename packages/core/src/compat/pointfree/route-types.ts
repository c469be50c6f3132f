// A route knows no source type. It is checked against the data when it finally meets some.
import type { AnyOptic } from '../../types/any-optic.js';
import type { ElementOf } from '../../types/collections.js';
import type { Invalid } from '../../types/invalid.js';
import type { FoldKind, GetterKind, PartialGetterKind, SetterKind } from '../../types/kinds.js';
import type { Optic } from '../../types/optic.js';
import type { Dotted, FirstSegment, Segment } from '../../types/path-segment.js';
import type { Take } from '../../types/path.js';

/** What `lens`, `compose`, `all` and `matching` give: a way into any data that has these parts. */
export interface Route<out Parts> {
  readonly '~parts': Parts;
}

/** The part of a route that stands for the elements of a collection, or `Some` of them. */
export interface Elements<in Accepted, out Some extends boolean> {
  readonly '~accepts': (element: Accepted) => Some;
}

export type Part = string | number | Route<unknown> | AnyOptic;

/** Splits strings and opens nested routes, leaving one hop to an element. */
type Hops<Parts, Done extends unknown[] = []> = Parts extends readonly [infer First, ...infer Rest]
  ? First extends Route<infer Inner extends readonly unknown[]>
    ? Hops<[...Inner, ...Rest], Done>
    : First extends number
      ? Hops<Rest, [...Done, ['index', `${First}`]]>
      : First extends string
        ? Hops<Rest, WithSegments<Dotted<First>, Done>>
        : Hops<Rest, [...Done, First]>
  : Done;

type WithSegments<Path, Done extends unknown[]> = Path extends ''
  ? Done
  : FirstSegment<Path> extends Segment<infer Type, infer Name, string, infer Rest>
    ? WithSegments<Rest, [...Done, Type extends 'each' ? Elements<unknown, false> : [Type, Name]]>
    : never;

/** The boxed focus after one hop, or the reason why there is none. */
type Hop<T, Next, Needed> = Next extends [infer Type, infer Name extends string]
  ? Take<T, Type, Name> extends [infer Focus]
    ? [Focus]
    : Invalid<`the data has no '${Name}' here`>
  : Next extends Elements<infer Accepted, boolean>
    ? [T, ElementOf<T>] extends [object, Accepted]
      ? [ElementOf<T>]
      : Invalid<'the data here is no collection of what the traversal takes'>
    : Next extends Optic<infer K, infer S, infer A>
      ? [T, K] extends [S, Needed]
        ? [A]
        : Invalid<'the optic does not fit the data here, or cannot do this'>
      : never;

type Reach<T, Rest, Needed> = Rest extends [infer Next, ...infer After]
  ? Hop<T, Next, Needed> extends [infer Focus]
    ? Reach<Focus, After, Needed>
    : Hop<T, Next, Needed>
  : [T];

type Collected<T, Rest, Some> = T extends readonly unknown[]
  ? Shaped<T[number], Rest>[]
  : T extends ReadonlyMap<infer Key, infer Value>
    ? Map<Key, Shaped<Value, Rest>>
    : T extends ReadonlySet<infer Member>
      ? Set<Shaped<Member, Rest>>
      : [Some, string extends keyof T ? 'record' : 'fixed'] extends [true, 'fixed']
        ? { [Key in keyof T]?: Shaped<T[Key], Rest> }
        : { [Key in keyof T]: Shaped<T[Key], Rest> };

type Shaped<T, Rest> = Rest extends [infer Next, ...infer After]
  ? Next extends Elements<never, infer Some>
    ? Collected<T, After, Some>
    : Hop<T, Next, FoldKind> extends [infer Focus]
      ? Next extends { '~kind': infer K }
        ? K extends GetterKind
          ? Shaped<Focus, After>
          : K extends PartialGetterKind
            ? Shaped<Focus, After> | undefined
            : Shaped<Focus, After>[]
        : Shaped<Focus, After> | (Next extends ['defined', string] ? undefined : never)
      : never
  : T;

/** What `get` gives: one level of nesting for each traversal. */
export type Got<S, Parts> = Shaped<S, Hops<Parts>>;

/** `unknown` if the parts can be read in an `S`, and otherwise the reason. */
export type Readable<S, Parts> =
  Reach<S, Hops<Parts>, FoldKind> extends infer Reached extends Invalid<string> ? Reached : unknown;

/** The boxed focus of a write, or the reason why there is none. */
export type Written<S, Parts> = Reach<S, Hops<Parts>, SetterKind>;

/** The focus before any data has come: known from the context, or from an optic that comes last. */
export type KnownFocus<S, Parts> = Parts extends readonly [...unknown[], infer Last]
  ? Last extends { readonly getAll: (source: never) => (infer A)[] }
    ? A
    : Written<S, Parts> extends [infer Focus]
      ? Focus
      : never
  : never;

/** What `get` gives. It carries its parts, so that `map` can follow them too. */
export interface Reader<Parts> {
  <S>(source: S & Readable<S, Parts>): Got<S, Parts>;
  readonly '~reads': Parts;
}

/** `unknown` if each updater, generic ones too, takes and returns an `S`. */
export type Keeps<Updater, S> = [Updater] extends [(source: S) => S]
  ? unknown
  : Invalid<'an updater does not fit this data'>;
