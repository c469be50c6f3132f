// Path text as `fromPath` would follow it: keys only, through optional parents and any member of a
// union. Forms name their fields this way.
import type { FirstOffers } from './path-offers.js';
import type { Dotted, FirstSegment, Segment } from './path-segment.js';
import type { Stuck, Take, Verdict } from './path.js';

/** Quoted digits are a key of a record of numbers too, but no index of a list. */
type TakeKey<T, Type, Name> =
  Take<T, Type, Name> extends infer Taken
    ? [Taken, Type, T] extends ['missing', 'key', object]
      ? T extends readonly unknown[] | ReadonlyMap<unknown, unknown>
        ? Taken
        : Take<T, 'index', Name>
      : Taken
    : never;

type InEachMember<T, Type, Name> = T extends unknown ? TakeKey<T, Type, Name> : never;

type Unbox<Taken> = Taken extends [infer Value] ? Value : undefined;

type Walk<T, Path, Done extends string> = Path extends ''
  ? { value: T }
  : FirstSegment<Path> extends Segment<infer Type, infer Name, infer Text, infer Rest>
    ? Type extends 'defined'
      ? Walk<T, Rest, `${Done}${Text}`>
      : [Text extends '[*]' | `[-${string}` ? 'missing' : InEachMember<T, Type, Name>] extends [
            'missing',
          ]
        ? Stuck<NonNullable<T>, Done extends `.${infer Undotted}` ? Undotted : Done>
        : Walk<Unbox<InEachMember<T, Type, Name>>, Rest, `${Done}${Text}`>
    : never;

/**
 * As {@link ValidPath}, for a path that names one place by its keys. It has no `[*]` and no negative
 * index, and needs no `?.` to pass a parent that may be missing.
 */
export type ValidKeyPath<T, Path extends string> = Path extends ''
  ? Path | FirstOffers<NonNullable<T>, Path>
  : Exclude<Verdict<Walk<T, Dotted<Path>, ''>, Path>, `${string}[*]`>;

/** The type at a {@link ValidKeyPath}. It includes `undefined` if a parent may be missing. */
export type KeyPathValue<T, Path extends string> = Walk<T, Dotted<Path>, ''>['value'];
