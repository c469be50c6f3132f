import { readFirst } from '../../engine/read.js';
import { applyUpdate, chain } from '../../engine/write.js';
import { refuseArgument } from '../../errors/refuse.js';
import { hasBrand, offerShortNames, stepsIn, UNION_LENS } from '../../model/brands.js';
import type { Steps } from '../../model/step.js';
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

const stepsOfLens = (lens: unknown): Steps =>
  stepsIn(lens, UNION_LENS) ?? refuseArgument('compose', 'a union lens', lens);

function unionLens(steps: Steps): unknown {
  const deeper = (key: unknown): unknown => unionLens([...steps, ifParentExists(key)]);
  return Object.assign(offerShortNames(deeper, UNION_LENS), {
    [UNION_LENS.key]: steps,
    get: (source: unknown) => readFirst(steps, source, 'get'),
    set: (value: unknown, source: unknown) => applyUpdate(chain(steps, 'set'), () => value, source),
    compose: (other: unknown) => unionLens([eitherOf(steps, stepsOfLens(other))]),
  });
}

/**
 * Optional chaining through any union: a key of any member is allowed.
 *
 * @example
 * type Reading = number | { probe: string | number[] };
 * const second = getLens<Reading>()('probe')(1);
 * second.get({ probe: [4, 8] }); // => 8
 * second.get({ probe: 'off' }); // => undefined
 */
export const getLens = <T>(): UnionLens<T, T> => unionLens([]) as UnionLens<T, T>;

/**
 * Whether a value is a {@link UnionLens}.
 *
 * @example
 * isUnionLens(getLens<string[]>()(0)); // => true
 */
export const isUnionLens = <T = unknown, P = unknown>(
  // eslint-disable-next-line @typescript-eslint/no-generated-empty-object-type -- it takes any value, and `unknown` would lose the types of a lens
  value: UnionLens<T, P> | NonNullable<unknown> | null | undefined,
): value is UnionLens<T, P> => hasBrand(value, UNION_LENS);

/**
 * One key of any member of a union, or `undefined` if this value has none.
 *
 * @example
 * const unitOf = (reading: number | { unit: string }) => pick(reading, 'unit');
 * unitOf({ unit: 'K' }); // => 'K'
 * unitOf(3); // => undefined
 */
export const pick = <T, Key extends KeyOf<T>>(
  value: T,
  key: Key,
): MemberValue<T, Key> | undefined =>
  readFirst([ifParentExists(key)], value, 'get') as MemberValue<T, Key> | undefined;

/**
 * Optional chaining through any union, on one value.
 *
 * @example
 * toGetter<number | { unit: string }>(3)('unit').get(); // => undefined
 */
export const toGetter = <T>(value: T): UnionGetter<T> =>
  Object.assign((key: KeyOf<T>) => toGetter(pick(value, key)), {
    get: () => value,
  }) as UnionGetter<T>;
