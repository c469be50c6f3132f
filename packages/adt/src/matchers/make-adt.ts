import { dispatch } from './dispatch.js';
import type {
  Handlers,
  MakeADTMember,
  Matchable,
  ResultOf,
  Results,
  Tagged,
  TagNamed,
  Unmatched,
} from './types.js';

// The declaration of an exported matcher must be able to name these.
export type * from './types.js';

// Where no context names the union, `Union` is `Tagged<Key>`. The value then need only have a tag that
// one of the handlers takes.
/**
 * `match` for unions that are tagged under another key.
 *
 * @example
 * const lights: ({ kind: 'off' } | { kind: 'on' })[] = [{ kind: 'off' }, { kind: 'on' }];
 * lights.map(makeMatch('kind')({ off: () => 0, on: () => 80 })); // => [0, 80]
 */
export const makeMatch =
  <Key extends string>(key: Key) =>
  <
    Union extends Matchable<Key> = Tagged<Key>,
    Given extends Handlers<Key, Union> = Handlers<Key, Union>,
  >(
    handlers: Given,
  ) =>
  (
    value: string extends Union[Key]
      ? Record<Key, TagNamed<keyof Given>> & (Tagged<Key> extends Union ? unknown : Union)
      : Union,
  ): Results<Given> =>
    dispatch(key, value, handlers);

// Where no context names the union, an overload takes number and boolean tags. It comes first, so that
// `Parameters` finds the signature with text.
/**
 * `matchP` for unions that are tagged under another key.
 *
 * @example
 * const lights: ({ kind: 'off' } | { kind: 'on' })[] = [{ kind: 'off' }, { kind: 'on' }];
 * lights.map(makeMatchP('kind')({ on: () => 80 }, () => 0)); // => [0, 80]
 */
export const makeMatchP =
  <Key extends string>(key: Key) =>
  <
    Union extends Matchable<Key> = Tagged<Key>,
    Given extends Partial<Handlers<Key, Union>> = Partial<Handlers<Key, Union>>,
    Otherwise extends (rest: Unmatched<Key, Union, Given>) => unknown = (
      rest: Unmatched<Key, Union, Given>,
    ) => unknown,
  >(
    handlers: Given,
    otherwise: Otherwise,
  ): (Tagged<Key> extends Union
    ? (value: Matchable<Key>) => Results<Given> | ResultOf<Otherwise>
    : unknown) &
    ((value: Union) => Results<Given> | ResultOf<Otherwise>) =>
    ((value: Union) => dispatch(key, value, handlers, otherwise)) as never;

/**
 * `matchI` for unions that are tagged under another key.
 *
 * @example
 * const lights: ({ kind: 'off' } | { kind: 'on' })[] = [{ kind: 'off' }, { kind: 'on' }];
 * lights.map((light) => makeMatchI('kind')(light)({ off: () => 0, on: () => 80 })); // => [0, 80]
 */
export const makeMatchI =
  <Key extends string>(key: Key) =>
  <Union extends Matchable<Key>>(value: Union) =>
  <Given extends Handlers<Key, Union>>(handlers: Given): Results<Given> =>
    dispatch(key, value, handlers);

/**
 * `matchPI` for unions that are tagged under another key.
 *
 * @example
 * const lights: ({ kind: 'off' } | { kind: 'on' })[] = [{ kind: 'off' }, { kind: 'on' }];
 * lights.map((light) => makeMatchPI('kind')(light)({ on: () => 80 }, () => 0)); // => [0, 80]
 */
export const makeMatchPI =
  <Key extends string>(key: Key) =>
  <Union extends Matchable<Key>>(value: Union) =>
  <
    Given extends Partial<Handlers<Key, Union>>,
    Otherwise extends (rest: Unmatched<Key, Union, Given>) => unknown,
  >(
    handlers: Given,
    otherwise: Otherwise,
  ): Results<Given> | ResultOf<Otherwise> =>
    dispatch(key, value, handlers, otherwise);

/**
 * `[match, matchP, matchI, matchPI]` for unions that are tagged under another key.
 *
 * @example
 * type Light = MakeADT<'kind', { off: object; on: { lumen: number } }>;
 * const [, , matchLight] = makeMatchers('kind');
 * matchLight<Light>({ kind: 'on', lumen: 80 })({ off: () => 0, on: (it) => it.lumen }); // => 80
 */
export const makeMatchers = <Key extends string>(
  key: Key,
): readonly [
  ReturnType<typeof makeMatch<Key>>,
  ReturnType<typeof makeMatchP<Key>>,
  ReturnType<typeof makeMatchI<Key>>,
  ReturnType<typeof makeMatchPI<Key>>,
] => [makeMatch(key), makeMatchP(key), makeMatchI(key), makeMatchPI(key)];

// A tag that the value cannot have is taken for a misspelling, unless the value has been narrowed to
// the other tags, so that the answer cannot depend on it. `string` and `number` name no tag.
/**
 * `refinement` for unions that are tagged under another key.
 *
 * @example
 * const lights: ({ kind: 'off' } | { kind: 'on' })[] = [{ kind: 'off' }, { kind: 'on' }];
 * lights.filter(makeRefinement('kind')('on')); // => [{ kind: 'on' }]
 */
export const makeRefinement =
  <Key extends string>(key: Key) =>
  <Tag extends string | number | boolean>(...tags: readonly Tag[]) =>
  <Union extends Matchable<Key>>(
    value: [Tag] extends [Union[Key]]
      ? Union
      : [Union[Key], Extract<string | number, Tag>] extends [Tag, never]
        ? Union
        : never,
  ): value is MakeADTMember<Key, typeof value, Tag> =>
    (tags as readonly unknown[]).includes((value as Matchable<Key> | null | undefined)?.[key]);
