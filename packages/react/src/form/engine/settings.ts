import type { RowKey } from '@optics/core/merge';
import type { StandardSchemaV1 } from '@standard-schema/spec';

/** The options of a form that the engine follows. They may differ from one render to the next. */
export interface Settings {
  /** `always` is for a field on a store, which has no submit to wait for. */
  readonly mode?: 'onSubmit' | 'onChange' | 'onBlur' | 'always' | undefined;
  readonly schema?: StandardSchemaV1 | undefined;
  readonly resolver?: ((values: never) => unknown) | undefined;
  readonly debounce?: number | undefined;
  readonly shouldFocusError?: boolean | undefined;
  readonly rowKey?: RowKey | undefined;
  readonly errors?: object | null | undefined;
  readonly refusal?: { readonly values: unknown; readonly errors: object } | null | undefined;
}

export const serverErrorsIn = ({ errors, refusal }: Settings): object | null | undefined =>
  errors ?? refusal?.errors;
