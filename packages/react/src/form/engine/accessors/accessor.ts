import type { FormModel } from '../form-model.js';
import type { WriteOptions } from '../operations/write.js';
import type { FormNode } from '../tree/node.js';
import type { Keys } from '../tree/paths.js';

/** How a field reaches its value. It finds its node anew on each use, since rows move. */
export interface Accessor {
  readonly form: FormModel;
  /** The `Field` that it serves. Fields are cached weakly, and this keeps one while it is in use. */
  field?: object;
  /** Whether its value is simply that of its node. */
  readonly readsNodeDirectly: boolean;
  /** Whether its path has an index, so that it leads to another node when rows move. */
  readonly isPositional: boolean;
  /** The accessors that it gathers into one value. */
  readonly parts?: readonly Accessor[];
  /** For a value that lives outside the form. */
  readonly external?: ExternalValue;

  /** The node that has its meta. */
  node(): FormNode;
  /** The node that is notified of every change that can concern it. */
  watchedNode(): FormNode;
  /** The keys of its node. Their spelling says whether a missing parent becomes a list or a record. */
  path(): Keys;

  read(): unknown;
  readDefault(): unknown;
  /** False where a write would reach nothing, as in a row that has gone. */
  exists(): boolean;
  write(value: unknown, options?: WriteOptions): void;
  remove(options?: WriteOptions): void;

  child(key: unknown): Accessor;
  /** The accessor for the same position in another form. */
  inForm(other: FormModel): Accessor;
}

export interface ExternalValue {
  /** The Focus that has it. */
  readonly focus: object;
  /** The name of its input. */
  readonly name: string;
  /** Grows whenever the value has changed, whether or not the form has been told. */
  version(): number;
  /** Has the form follow the value, until the returned function is called. */
  connect(): () => void;
  /** The value as a server rendered it. `hold` is that of `readAsServed`. */
  served(): { readonly accessor: Accessor; readonly hold: () => () => void };
}

/** The accessor that some keys lead to from another. */
export const along = (start: Accessor, keys: Keys): Accessor =>
  keys.reduce<Accessor>((parent, key) => parent.child(key), start);
