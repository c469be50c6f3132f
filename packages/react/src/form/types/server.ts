import type { FallibleIso, Invalid, KeyPathValue, PathValue } from '@optics/core';
import type { StandardSchemaV1 } from '@standard-schema/spec';
import type { FirstRows } from './row-paths.js';

/** A key path enters every member of a union, and a path of core the entries of a record. */
type ValueAt<T, Path extends string> = [KeyPathValue<T, FirstRows<Path>>] extends [never]
  ? PathValue<T, Path>
  : KeyPathValue<T, FirstRows<Path>>;

type ConverterOf<Value> = [Value] extends [never]
  ? Invalid<'the values have no such path'>
  : | FallibleIso<string, Value>
    | FallibleIso<string, Exclude<Value, undefined>>
    | FallibleIso<string, NonNullable<Value>>;

/** Converters by path, in which `[*]` stands for any row. */
export type Converters<T, Paths extends string> = {
  readonly [Path in Paths]: NoInfer<ConverterOf<ValueAt<T, Path>>>;
};

/** The options of `readForm`. Give it what the form has. */
export interface ReadOptions<T, Output = T, Paths extends string = never> {
  readonly defaultValues: T;
  readonly schema?: StandardSchemaV1<unknown, Output> | undefined;
  /** For the fields that have a `convert`. */
  readonly convert?: Converters<T, Paths> | undefined;
}

/** Why `readForm` refused. A form takes it as its option `refusal`. */
export interface Refusal<T> {
  /** What was posted, but for files, which no page can put back. */
  readonly values: T;
  /** Messages by path, and under `root` for the whole form. */
  readonly errors: Readonly<Record<string, string | readonly string[]>>;
}
