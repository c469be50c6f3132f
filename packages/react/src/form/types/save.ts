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
  /** Makes the server's version the defaults, or else `values`. Edits made since the save began stay. */
  readonly accept: (saved?: T) => void;
  /** Shows errors whose paths lead into `values`, wherever those rows now stand. */
  readonly refuse: (errors: GivenErrors) => void;
}

/** What `beginSave` gives. */
export interface BegunSave<T> extends Save<T> {
  /** Says which id each new row got, by its temporary one. Call it before the answer. */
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
  /** The server's latest, or `undefined` while it loads. Each new one is merged in. */
  readonly data?: T | null | undefined;
  /** Milliseconds of quiet before it saves by itself. */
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
  readonly keepMine: () => void;
  readonly takeTheirs: () => void;
}
