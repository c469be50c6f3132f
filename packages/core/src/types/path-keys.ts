import type { ElementKey } from './collections.js';
import type { Dotted, FirstSegment, Segment } from './path-segment.js';
import type { Take } from './path.js';

type KeysOfSegment<T, Type, Name> = Type extends 'defined'
  ? []
  : Type extends 'key'
    ? [Name]
    : Type extends 'index'
      ? [number]
      : [ElementKey<T>];

type Walk<T, Path, Keys extends unknown[]> = Path extends ''
  ? Keys
  : FirstSegment<Path> extends Segment<infer Type, infer Name, string, infer Rest>
    ? Take<T, Type, Name> extends [infer Next]
      ? Walk<Next, Rest, [...Keys, ...KeysOfSegment<T, Type, Name>]>
      : unknown[]
    : never;

/** The keys of one focus of path text in a `T`, as a tuple. */
export type PathKeys<T, Path extends string> = Walk<T, Dotted<Path>, []>;
