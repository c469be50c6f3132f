import { readAll } from '../../engine/read.js';
import type { Steps } from '../../engine/step.js';
import { write } from '../../engine/write.js';
import { refuse } from '../../errors/refuse.js';
import type { MemberValue } from '../../types/members.js';
import { eitherOf, ifParentExists } from './steps.js';

type KeyOf<Union> = Union extends readonly unknown[]
  ? number | 'length'
  : Union extends object
    ? keyof Union
    : never;

/** A place in a `T` that only some members of its unions have. Call it with a key to go deeper. */
export interface UnionLens<T, P> {
  <Key extends KeyOf<P>>(key: Key): UnionLens<T, MemberValue<P, Key>>;
  /** The value, or `undefined` if the source has none there. */
  readonly get: (source: T) => P | undefined;
  /** Writes if the parent exists, and otherwise returns the source. */
  readonly set: (value: P, source: T) => T;
  /** A fallback: both read the same source, and `other` answers where this gives `undefined`. */
  readonly compose: <T2, P2>(other: UnionLens<T2, P2>) => UnionLens<T | T2, P | P2>;
}

/** A {@link UnionLens} that is tied to one value. */
export interface UnionGetter<T> {
  <Key extends KeyOf<T>>(key: Key): UnionGetter<MemberValue<T, Key> | undefined>;
  readonly get: () => T;
}

const UNION_STEPS = Symbol.for('optics.union');

const read = (steps: Steps, source: unknown): unknown => readAll(steps, 'get', source)[0];

const unionLens = (steps: Steps): never =>
  Object.assign((key: unknown) => unionLens([...steps, ...ifParentExists(key)]), {
    [UNION_STEPS]: steps,
    get: (source: unknown) => read(steps, source),
    set: (value: unknown, source: unknown) => write(steps, 'set', () => value, source),
    compose: (other?: { [UNION_STEPS]?: Steps }) =>
      unionLens([
        eitherOf(steps, other?.[UNION_STEPS] ?? refuse('a union lens', other, 'compose')),
      ]),
  }) as never;

/**
 * Optional chaining through any union: a key of any member is allowed.
 *
 * @example
 * type Reading = number | { probe: string | number[] };
 * const second = getLens<Reading>()('probe')(1);
 * second.get({ probe: [4, 8] }); // => 8
 * second.get({ probe: 'off' }); // => undefined
 */
export const getLens = <T>(): UnionLens<T, T> => unionLens([]);

/**
 * Optional chaining through any union, on one value.
 *
 * @example
 * toGetter<number | { unit: string }>(3)('unit').get(); // => undefined
 */
export const toGetter = <T>(value: T): UnionGetter<T> =>
  Object.assign((key: unknown) => toGetter(read(ifParentExists(key), value)), {
    get: () => value,
  }) as never;
