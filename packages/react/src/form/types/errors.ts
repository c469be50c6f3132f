import type { KeysOfAny, PartOfAny } from './unions.js';

/** One error. `type` is the validator's code for it, such as `too_small`. */
export interface FieldError {
  readonly type: string;
  readonly message: string;
}

export type Leaf = string | number | boolean | bigint | null | undefined | Date | Blob;

/**
 * Errors in the shape of the values. A list or object may have its own beside those of its parts.
 *
 * `root` has that of the whole form, and a schema's issue that has no path.
 */
export type FormErrors<T> = [T] extends [Leaf]
  ? FieldError
  : NonNullable<T> extends readonly (infer Row)[]
    ? readonly (FormErrors<Row> | undefined)[] & Partial<FieldError>
    : { readonly [Key in keyof NonNullable<T>]?: FormErrors<NonNullable<T>[Key]> } & Partial<
        Omit<FieldError, keyof NonNullable<T>>
      > &
        MemberErrors<Exclude<T, Leaf | readonly unknown[]>, keyof NonNullable<T>>;

/** For a union, the errors under the keys that only some of its members have. */
type MemberErrors<Members, Shared> = [Exclude<KeysOfAny<Members>, Shared>] extends [never]
  ? unknown
  : {
      readonly [Key in Exclude<KeysOfAny<Members>, Shared | keyof FieldError>]?: FormErrors<
        PartOfAny<Members, Key>
      >;
    };

/** With `root`, the error of the whole form, unless a field has that name. */
export type WholeFormErrors<T> = FormErrors<T> &
  ('root' extends keyof T ? unknown : Readonly<Partial<Record<'root', FieldError>>>);

/**
 * Errors to set: nested as the values are, or under flat keys such as `rows[2].name`. A field may have a list.
 *
 * If the field's value is a list with a row for each message, the messages go to the rows instead.
 * `root` is the whole form, unless the values have a field of that name.
 */
export interface GivenErrors {
  readonly [key: string]: GivenError;
}

type GivenError = string | Partial<FieldError> | GivenErrors | readonly GivenError[] | undefined;
