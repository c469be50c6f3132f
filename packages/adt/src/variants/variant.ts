import { optic, type Prism } from '@optics/core';
import type { MakeADTMember, Matchable } from '../matchers/types.js';

/**
 * The prism to one member of any tagged union: `narrow` on the tag, which is under `_type` unless
 * `key` says otherwise. Inside `compose`, the union is inferred.
 *
 * @example
 * type Fare = ADT<{ free: object; paid: { cents: number } }>;
 * const cents = optic<Fare[]>().each().compose(variant('paid')).prop('cents');
 * cents.getAll([{ _type: 'free' }, { _type: 'paid', cents: 250 }]); // => [250]
 */
export const variant = <
  Union extends Matchable<Key>,
  const Tag extends Union[Key],
  Key extends string = '_type',
>(
  tag: Tag,
  key?: Key,
): Prism<Union, MakeADTMember<Key, Union, Tag>> =>
  optic<Record<string, unknown>>().narrow(key ?? '_type', tag) as never;
