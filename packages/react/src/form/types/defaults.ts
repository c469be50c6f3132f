// The type of a form's values: that of `defaultValues`, completed by the input of its schema.
import type { Leaf } from './errors.js';
import type { IsUnion, KeysOfAny, PartOfAny } from './unions.js';

type Nullish = null | undefined;

/** `infer` would find nothing in the type of a literal `[]`. */
type RowOf<List> = List extends readonly unknown[] ? List[number] : never;

type ObjectsIn<Input> = Exclude<Extract<Input, object>, Leaf | readonly unknown[]>;

/** An editor shows this as one object. */
type Flat<T> = { [Key in keyof T]: T[Key] } & {};

/** It has methods or private members, which no mapped type would keep as they are. */
type IsInstance<T> = [Extract<T[keyof T], (...args: never[]) => unknown>, Flat<T>] extends [
  never,
  T,
]
  ? false
  : true;

/** Recursive types have no bottom. */
type MaxDepth = 8;

type ObjectCase<Given, Input> = [ObjectsIn<Given>] extends [never]
  ? 'settled'
  : [ObjectsIn<Input>] extends [never]
    ? 'settled'
    : IsInstance<Given> extends true
      ? 'settled'
      : 'object';

type PresentCase<Given, Input> =
  true extends IsUnion<Given>
    ? 'settled'
    : [Given] extends [readonly unknown[]]
      ? number extends Given['length']
        ? 'list'
        : 'settled'
      : ObjectCase<Given, Input>;

/** How the types below go on with a pair. A union, a tuple or an instance is `settled`, and stays as it is. */
type Case<Given, Input, Depth extends unknown[]> = unknown extends Given
  ? 'settled'
  : unknown extends Input
    ? 'settled'
    : Depth['length'] extends MaxDepth
      ? 'settled'
      : [Given] extends [Nullish]
        ? 'empty'
        : PresentCase<NonNullable<Given>, Input>;

type Deeper<Depth extends unknown[]> = [...Depth, unknown];

/** `true` if `Given` leaves something open that `Input` knows, and otherwise `never`. */
type Opening<Given, Input, Depth extends unknown[] = []> =
  Case<Given, Input, Depth> extends infer Kind
    ? Kind extends 'empty'
      ? [Input] extends [Given]
        ? never
        : true
      : Kind extends 'list'
        ? Opening<RowOf<Given>, RowOf<Input>, Deeper<Depth>>
        : Kind extends 'object'
          ? OpeningInObject<NonNullable<Given>, ObjectsIn<Input>, Depth>
          : never
    : never;

type OpeningInObject<Given, Members, Depth extends unknown[]> = [KeysOfAny<Members>] extends [
  keyof Given,
]
  ? {
      [Key in keyof Given]-?: Opening<Given[Key], PartOfAny<Members, Key>, Deeper<Depth>>;
    }[keyof Given]
  : true;

type RequiredKeys<Member> = {
  [Key in keyof Member]-?: undefined extends Member[Key] ? never : Key;
}[keyof Member];

/** The members of a union that `{}` can stand for. */
type RequiringNothing<Member> = Member extends unknown
  ? string extends keyof Member
    ? Member
    : Record<string, never> extends Member
      ? Member
      : [RequiredKeys<Member>] extends [never]
        ? Member
        : never
  : never;

/**
 * Any schema. `Yup` is inferred as the output of one of yup's, and as a number for any other. A caller who
 * names the other type arguments leaves it `unknown`, which counts as yup.
 */
export type YupMark<Yup> =
  { readonly '~standard': { readonly version: 1 | Yup } } | { readonly __outputType: Yup };

/** What a default of `{}` becomes. yup calls a key required even if it has a default, so its word stands. */
type CompletedEmpty<Members, Yup> = [RequiringNothing<Members>] extends [never]
  ? [Yup] extends [number]
    ? Partial<Members>
    : Members
  : Members;

/** The keys that `Given` lacks become optional. A union stays one object, as `Given` has it. */
type CompletedObject<Given, Members, Yup, Depth extends unknown[]> = [keyof Given] extends [never]
  ? CompletedEmpty<Members, Yup>
  : Flat<
      {
        [Key in keyof Given]: Completed<Given[Key], PartOfAny<Members, Key>, Yup, Deeper<Depth>>;
      } & {
        [Key in Exclude<KeysOfAny<Members>, keyof Given>]?: PartOfAny<Members, Key>;
      }
    >;

/** `Given`, with the types of `Input` for its empty lists, its `null`s and the keys that it lacks. */
export type Completed<Given, Input, Yup, Depth extends unknown[] = []> = [
  Opening<Given, Input, Depth>,
] extends [never]
  ? Given
  : [Given] extends [Nullish]
    ? Given | Input
    : | Extract<Given, Nullish>
      | ([NonNullable<Given>] extends [unknown[]]
          ? Completed<RowOf<Given>, RowOf<Input>, Yup, Deeper<Depth>>[]
          : [NonNullable<Given>] extends [readonly unknown[]]
            ? readonly Completed<RowOf<Given>, RowOf<Input>, Yup, Deeper<Depth>>[]
            : CompletedObject<NonNullable<Given>, ObjectsIn<Input>, Yup, Depth>);

/** `never` unless there is something to complete, so that generic code keeps its own type. */
export type IfOpen<Given, Input> = true extends Opening<Given, Input> ? unknown : never;
