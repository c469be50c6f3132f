/** A union, from a record of its variants' fields, with the variant's name under `Key`. */
export type MakeADT<Key extends string, Variants extends Record<keyof Variants, object>> = {
  [Tag in keyof Variants]: Record<Key, Tag> & Variants[Tag];
}[keyof Variants];

/** The member of a union that has `Tag` under `Key`. */
export type MakeADTMember<Key extends string, Union, Tag> = Extract<Union, Record<Key, Tag>>;

/** Anything with a tag under `Key`. */
export type Tagged<Key extends string> = Record<Key, string>;

/** A union that can be matched on `Key`: its tags are text, numbers or booleans. */
export type Matchable<Key extends string> = Record<Key, string | number | boolean>;

/**
 * The key of a tag's handler, which for a boolean is `true` or `false`. Unlike a conditional type,
 * this still reads as the tag itself in code that is generic in the union.
 */
type HandlerName<Tag> = (Tag & (string | number)) | `${Tag & boolean}`;

/** The tags that a handler's key stands for. */
export type TagNamed<Name> = Name | (Name extends `${infer Flag extends boolean}` ? Flag : never);

/** Not `Extract`, which would miss a member whose tag is itself a union. */
type Handled<Key extends string, Union, Tag> =
  Union extends Record<Key, infer Tags> ? (Tag extends Tags ? Union : never) : never;

/** A handler for each member of a union. */
export type Handlers<Key extends string, Union extends Matchable<Key>> = {
  [Name in HandlerName<Union[Key]>]: (value: Handled<Key, Union, TagNamed<Name>>) => unknown;
};

/** What a handler returns. */
export type ResultOf<Handler> = Handler extends (value: never) => infer Result ? Result : never;

/** What any of some handlers returns. */
export type Results<Given> = ResultOf<Given[keyof Given]>;

/** The tags whose handlers are surely there. */
type Covered<Given> = {
  [Tag in keyof Given]-?: undefined extends Given[Tag] ? never : Tag;
}[keyof Given];

/** The members of a union that have no handler. */
export type Unmatched<Key extends string, Union, Given> = Exclude<
  Union,
  Record<Key, TagNamed<Covered<Given>>>
>;
