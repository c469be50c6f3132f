import type { KeyPathValue, OpticError, ValidPath } from '@optics/core';
import type { PersistStorage } from '@optics/core/store';
import type { FirstRows } from './row-paths.js';

/** A key path enters every member of a union, as the number of a payment by card needs. */
type OmittedPath<T, Path extends string> = [KeyPathValue<T, FirstRows<Path>>] extends [never]
  ? ValidPath<T, Path>
  : Path;

/** The options of `useDraft`, for a form of `T`. */
export interface DraftOptions<T = unknown, Paths extends readonly string[] = readonly string[]> {
  /** One for each record, and for each user where they share a browser. Under `null` nothing is kept. */
  readonly key: string | null;
  /** It defaults to `localStorage`, and to none on a server. It is read when the key is first used. */
  readonly storage?: PersistStorage | undefined;
  /** The version of the values' shape, a whole number. A draft of another is not restored. */
  readonly version?: number | undefined;
  /** Paths that are never stored. `[*]` is any row. */
  readonly omit?:
    | {
        readonly [Index in keyof Paths]: string extends Paths[Index]
          ? string
          : OmittedPath<T, Paths[Index]>;
      }
    | undefined;
  /** Hears of a draft that could not be restored or stored. It defaults to `console.error`. */
  readonly onError?: ((error: OpticError) => void) | undefined;
}

/** What `useDraft` gives. */
export interface DraftState {
  /** The form holds edits from a draft, and they are not saved yet. */
  readonly restored: boolean;
  /** Puts the defaults back, as one step to undo, and removes the draft. */
  readonly discard: () => void;
}
