import type { OpticError } from '../../errors/optic-error.js';
import type { RowKey, RowKeys } from '../../identity/row-key.js';
import type { FallibleIso } from '../../types/named-kinds.js';
import type { ReadFocus } from '../types.js';

/** Where {@link persist} keeps text, such as `localStorage`. Each function may give a promise. */
export interface PersistStorage {
  readonly getItem: (
    key: string,
  ) => string | null | undefined | PromiseLike<string | null | undefined>;
  readonly setItem: (key: string, text: string) => unknown;
  /** Only `clear` needs it. */
  readonly removeItem?: (key: string) => unknown;
}

/** What a Standard Schema answers. */
type Verdict<S> =
  | { readonly value: S; readonly issues?: undefined }
  | {
      readonly issues: readonly {
        readonly message: string;
        readonly path?: readonly (PropertyKey | { readonly key: PropertyKey })[] | undefined;
      }[];
    };

/** The options of {@link persist}, with a fixed key. */
export interface PersistOptions<S> {
  readonly key: string;
  /** It defaults to `localStorage`, and to none on a server. */
  readonly storage?: PersistStorage | undefined;
  /** The version of your data's shape, a whole number. It defaults to 0. */
  readonly version?: number | undefined;
  /**
   * Brings the data of an older version up to date.
   *
   * Its result is saved at once. `fillIn` applies after it.
   */
  readonly migrate?: ((value: unknown, fromVersion: number) => S | PromiseLike<S>) | undefined;
  /** A Standard Schema that checks what is restored, after any migration. The store gets its output. */
  readonly schema?:
    | {
        readonly '~standard': {
          readonly validate: (value: unknown) => Verdict<S> | PromiseLike<Verdict<S>>;
        };
      }
    | undefined;
  /** Turns text into the value and back, in place of JSON. */
  readonly convert?: FallibleIso<string, S> | undefined;
  /** Hears of all that could not be restored or saved. It defaults to `console.error`. */
  readonly onError?: ((error: OpticError) => void) | undefined;
}

/** All that {@link persist} takes. */
export interface PersistSettings<S> extends Omit<PersistOptions<S>, 'key'> {
  /**
   * A key that changes, as with the user, gives each its own value. Under `null` nothing is saved.
   *
   * `onError` gets a write that comes in one batch with the change, as `found`.
   */
  readonly key: string | ReadFocus<string | null>;
  /** A key of a plain object that the stored value lacks takes the initial value's, at any depth. */
  readonly fillIn?: boolean | undefined;
  /** What names a row when edits are merged, as for `merge`. */
  readonly rowKey?: RowKey | undefined;
}

/** A store that is being saved. Its promises never reject: errors go to `onError`. */
export interface Persistence {
  /**
   * Resolves once the storage has answered for the first time, and what it holds is restored.
   *
   * It is always that of the present key. A synchronous storage restores before `persist` returns.
   */
  readonly ready: Promise<void>;
  /** Saves what is waiting, now. */
  readonly flush: () => Promise<void>;
  /**
   * Saves what is waiting, and then leaves the store and the storage alone.
   *
   * The next `persist` of the same place and key goes on from there: it waits for this save, and
   * keeps the edits that are not saved yet, those made in between included. Only a value that was
   * put back to the initial one is restored anew.
   */
  readonly stop: () => void;
}

/** What {@link persist} gives. */
export interface ClearablePersistence extends Persistence {
  /** Goes back to the initial value, and removes what is stored, with its copies. */
  readonly clear: () => Promise<void>;
}

/** The options once they are checked, less the key. */
export interface AnyOptions extends Omit<PersistSettings<unknown>, 'key' | 'rowKey'> {
  readonly rowKeys: RowKeys;
}
