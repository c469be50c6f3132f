import type { Invalid, Prism } from '@optics/core';
import { makeMatchers, makeRefinement } from '../matchers/make-adt.js';
import type {
  Handlers,
  MakeADTMember,
  ResultOf,
  Results,
  Tagged,
  Unmatched,
} from '../matchers/types.js';
import { variant } from './variant.js';

/** Names that the definition itself needs. With `then`, it would pass for a promise. */
type Reserved = 'match' | 'matchP' | 'matchI' | 'matchPI' | 'then';

/** A variant's constructor, which also carries its guard and its prism. */
export interface Variant<Union, Member extends Union, Fields> {
  (...fields: object extends Fields ? [fields?: Fields] : [fields: Fields]): Union;
  readonly is: (value: Union) => value is Member;
  readonly prism: Prism<Union, Member>;
}

interface Matchers<Key extends string, Union extends Tagged<Key>> {
  /** Exhaustive matching, handlers first. */
  readonly match: <Given extends Handlers<Key, Union>>(
    handlers: Given,
  ) => (value: Union) => Results<Given>;
  /** Partial matching, handlers first. */
  readonly matchP: <
    Given extends Partial<Handlers<Key, Union>>,
    Otherwise extends (rest: Unmatched<Key, Union, Given>) => unknown,
  >(
    handlers: Given,
    otherwise: Otherwise,
  ) => (value: Union) => Results<Given> | ResultOf<Otherwise>;
  /**
   * Exhaustive matching, value first.
   *
   * An unknown tag throws an `OpticError` that names it.
   */
  readonly matchI: (
    value: Union,
  ) => <Given extends Handlers<Key, Union>>(handlers: Given) => Results<Given>;
  /** Partial matching, value first. */
  readonly matchPI: (
    value: Union,
  ) => <
    Given extends Partial<Handlers<Key, Union>>,
    Otherwise extends (rest: Unmatched<Key, Union, Given>) => unknown,
  >(
    handlers: Given,
    otherwise: Otherwise,
  ) => Results<Given> | ResultOf<Otherwise>;
}

type Without<Member, Key> = Member extends unknown
  ? { [Field in keyof Member as Exclude<Field, Key>]: Member[Field] }
  : never;

/** What {@link defineAdt} gives: a constructor for each variant, and the four matchers. */
export type AdtDefinition<Union extends Tagged<Key>, Key extends string = '_type'> = Matchers<
  Key,
  Union
> & {
  readonly [Tag in Union[Key]]: Tag extends Reserved
    ? Invalid<`a variant of defineAdt cannot be named ${Tag}`>
    : Variant<Union, MakeADTMember<Key, Union, Tag>, Without<MakeADTMember<Key, Union, Tag>, Key>>;
};

/**
 * From the one declaration of a union, gives its constructors, guards, prisms and matchers. Values
 * are plain objects. Types do not exist at run time, so the result cannot be listed or spread.
 *
 * The result also has the four matchers, so a variant cannot be named after one of them, or `then`.
 * A variant's prism never overwrites another variant.
 *
 * @example
 * type Fare = ADT<{ free: object; paid: { cents: number } }>;
 * const Fare = defineAdt<Fare>();
 *
 * Fare.paid.prism.prop('cents').set(300, Fare.paid({ cents: 250 })); // => { _type: 'paid', cents: 300 }
 */
export function defineAdt<Union extends Tagged<'_type'>>(): AdtDefinition<Union>;
export function defineAdt<Union extends Tagged<Key>, Key extends string>(
  key: Key,
): AdtDefinition<Union, Key>;
export function defineAdt(key = '_type'): unknown {
  const [match, matchP, matchI, matchPI] = makeMatchers(key);
  const members = new Map<string, unknown>(
    Object.entries({ match, matchP, matchI, matchPI, then: undefined }),
  );
  // The tag comes first for readers, and last so that no field can replace it.
  const define = (tag: string): unknown =>
    Object.assign((fields?: object) => ({ [key]: tag, ...fields, ...{ [key]: tag } }), {
      is: makeRefinement(key)(tag),
      prism: variant<Tagged<string>, string, string>(tag, key),
    });
  return new Proxy(
    {},
    {
      get(_, name) {
        if (typeof name === 'symbol') return undefined;
        if (!members.has(name)) members.set(name, define(name));
        return members.get(name);
      },
    },
  );
}
