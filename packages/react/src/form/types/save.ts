import type { Changes } from './changes.js';
import type { GivenErrors } from './errors.js';
import type { Field } from './field.js';
import type { SubmitHandler } from './form.js';

/** One save of a form, from `beginSave` until the server's answer. */
export interface Save<T> {
  /** The defaults when the save began: what the server is thought to hold. */
  readonly defaults: T;
  /** The values to send. They are the form's own, not the schema's output. */
  readonly values: T;
  /**
   * Makes the server's version the defaults, or else `values`. Edits made since the save began stay.
   *
   * So does an edit back to the old value. The input that has the focus keeps a space at its end,
   * since the user may be between words, and is unsaved until they type on or leave.
   */
  readonly accept: (saved?: T) => void;
  /**
   * Shows errors whose paths lead into `values`, wherever those rows now stand.
   *
   * It leaves out that of a value which has been changed since, and of a row that has gone.
   */
  readonly refuse: (errors: GivenErrors) => void;
}

/** What `beginSave` gives. */
export interface BegunSave<T> extends Save<T> {
  /**
   * Says which id each new row got, by its temporary one. Call it before the answer.
   *
   * An id that is text is replaced wherever it stands as a value, but not as a key. A number is
   * replaced only as the id of a row.
   *
   * Without it, the form pairs the rows that were sent with those that are new on the server. A row
   * is the one that has its values or, failing that, its text, apart from spaces, case and the
   * style of quotes and dashes. If the save is known to have succeeded, and as many are left on
   * both sides, they pair in order, except for a row whose text is all empty, since servers drop
   * those. A row that is not found gives way to the server's, or stays beside it if it has been
   * edited since.
   */
  readonly rename: (ids: Readonly<Record<string, string | number | bigint>>) => void;
}

/** What `send` gets. Only its first answer counts: `accept`, `refuse` or `rebase`. */
export interface SaveRequest<T, Output = T> extends BegunSave<T> {
  /** What the schema has made of `values`. */
  readonly output: Output;
  /** As `getChanges` gives them, and whatever takes back a save that the server may have stored. */
  readonly changes: Changes<T>;
  /** The server has something newer. It is merged in, and the save is sent again unless that conflicts. */
  readonly rebase: (latest: T) => void;
}

/** It is `'saved'` only when the server has what the form shows. */
export type SaveStatus = 'saved' | 'unsaved' | 'saving' | 'invalid' | 'conflict' | 'failed';

/** The options of `useSave`. They may differ from one render to the next. */
export interface SaveOptions<T, Output = T> {
  /** Sends one save. To return with no answer accepts what was sent, and to throw is a failure. */
  readonly send: (save: SaveRequest<T, Output>) => unknown;
  /**
   * The server's latest, or `undefined` while it loads. Each new one is merged in.
   *
   * It is new when its content differs from the last. What comes during a save waits for its
   * answer, and what equals a save with no answer yet is taken for an optimistic update, and
   * ignored. An edited field keeps its error. A row that the server has moved to another list takes
   * the user's edits, its errors and the focus along, but
   * gets new elements.
   */
  readonly data?: T | null | undefined;
  /**
   * Milliseconds of quiet before it saves by itself.
   *
   * What a listener writes in answer to a save goes along with the next edit.
   */
  readonly auto?: number | false | undefined;
  /** A number that grows with the record, by which stale data is told from new. */
  readonly revision?: ((data: T) => number | undefined) | undefined;
  /** Who wins where both sides have changed one place. It defaults to `'ask'`: see `useConflicts`. */
  readonly onConflict?: 'ask' | 'mine' | 'theirs' | undefined;
}

/** What `useSave` gives. */
export interface SaveState {
  /** Validates and sends, and resolves to whether the server has it all. It never rejects. */
  readonly save: SubmitHandler<Promise<boolean>>;
  readonly status: SaveStatus;
  /** What the last failure threw, until a save gets an answer. */
  readonly error: unknown;
}

/** One entry of `useConflicts`. A side that has removed the place has `undefined`. */
export interface FormConflict {
  readonly field: Field<unknown>;
  /** The path of the field: `''` for the whole form. */
  readonly path: string;
  readonly base: unknown;
  readonly mine: unknown;
  readonly theirs: unknown;
  /** Both sides have moved this row, and the choice is where it stands. */
  readonly isMove: boolean;
  /** For such a row, its path in the server's data: where they have put it. */
  readonly theirPath: string | undefined;
  readonly keepMine: () => void;
  readonly takeTheirs: () => void;
}
