// The state of one form, as the rest of the package sees it. Every change is one of these operations.
import type { NotesReader } from './notes/notebook.js';
import type { Settings } from './settings.js';
import type { Check } from './validation/checks.js';
import type { Issue } from './validation/issues.js';
import type { Judgement } from './validation/schema.js';
import type { Direction, History } from './values/history.js';
import type { RowMove } from './values/move-rows.js';
import type { Applied } from './values/patch.js';
import type { Keys } from './values/paths.js';
import type { Place } from './values/place.js';

export interface WriteOptions {
  /** Consecutive writes of one group are one step to undo. Typing is grouped by its place. */
  readonly group?: object | undefined;
  /** The place of the input that the write comes from. */
  readonly input?: Place | undefined;
  readonly validate?: boolean | undefined;
  /** For an operation on a list, which knows where each row came from. */
  readonly rowMove?: RowMove;
}

interface Reading {
  readonly root: Place;
  readonly notes: NotesReader;
  readonly settings: () => Settings;
  /** A reset starts a new one. */
  readonly history: () => Pick<History, 'can' | 'isUsed'>;
  /** Grows with every change of any kind. */
  readonly version: () => number;
  /** Grows whenever a value changes. */
  readonly writes: () => number;
  /** A row has the default of the row in its position. */
  readonly defaultAt: (place: Place) => unknown;
  /** The schema's last one. */
  readonly judgement: () => Judgement | undefined;
  readonly hasErrors: () => boolean;
  readonly isSubmitting: () => boolean;
  /** With no place, whether anything is. */
  readonly isValidating: (place?: Place) => boolean;
  readonly validatesOnChange: (place: Place) => boolean;
  /** Goes on when no validation is under way: at once if none is. */
  readonly whenSettled: <T>(next: () => T | Promise<T>) => T | Promise<T>;
  readonly subscribe: (place: Place, listener: () => void) => () => void;
  /** For what keeps an account of the values, and must hear of each patch before any listener does. */
  readonly onPatch: (observe: (applied: Applied) => void) => void;
  /** Listeners hear of all that `run` does at once. */
  readonly batch: <T>(run: () => T) => T;
}

interface ValueOperations {
  /** `spelling` has the keys of the target as the writer spelt them. */
  readonly write: (target: Place, value: unknown, spelling: Keys, options?: WriteOptions) => void;
  /** Keeps what was typed into an input. With an `error`, it stands for no value. */
  readonly keepText: (place: Place, text: string, error?: unknown) => void;
  readonly dropText: (place: Place) => void;
  readonly travel: (direction: Direction) => void;
  /** Starts afresh. Given values become the defaults. */
  readonly reset: (values?: unknown) => void;
}

interface NoteOperations {
  readonly leave: (place: Place) => void;
  readonly markTouched: (place: Place, touched: boolean | undefined) => void;
  /** Validates some places and all below them, against other values if they are given. */
  readonly validate: (places: readonly Place[], otherValues?: unknown) => void;
  readonly addErrors: (issues: readonly Issue[]) => void;
  /** Replaces the errors of one place, of whatever origin. */
  readonly setError: (place: Place, error?: unknown) => void;
  readonly setSubmitting: (isSubmitting: boolean) => void;
  /** Makes the fields of a place look again and commit, though nothing else has changed. */
  readonly refresh: (place: Place) => void;
}

/** For effects. Each gives the function that takes it back. */
interface MountOperations {
  /** Says that something shows the errors of a place. */
  readonly addDisplay: (place: Place) => () => void;
  readonly addCheck: (check: Check) => () => void;
}

export type Model = Reading & ValueOperations & NoteOperations & MountOperations;
