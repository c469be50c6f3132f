import type { RowKey } from '../../identity/row-key.js';
import type { ReadFocus } from '../types.js';

/** The options of {@link undoable}. */
export interface UndoOptions {
  /** How many steps are kept. It defaults to 100. */
  readonly limit?: number | undefined;
  /** Changes of the same single place, at most this many milliseconds apart, are one step. */
  readonly coalesce?: number | undefined;
  /** What names a row, as for `merge`. */
  readonly rowKey?: RowKey | undefined;
}

/** Undo and redo. Its functions work detached. */
export interface Undoable {
  readonly undo: () => void;
  readonly redo: () => void;
  /** Forgets every step, and keeps the value. */
  readonly clear: () => void;
  readonly status: ReadFocus<{ readonly canUndo: boolean; readonly canRedo: boolean }>;
  /** Forgets every step, and records no more. */
  readonly stop: () => void;
}

/** What {@link undoable} gives. */
export interface UndoHistory extends Undoable {
  /**
   * Runs a function whose writes are no step, and stay when steps are undone.
   *
   * It covers what the function writes before it returns, and listeners' answers to that.
   */
  readonly skip: <Result>(run: () => Result) => Result;
  /** Makes one step of all changes until the function that it returns is called. */
  readonly group: () => () => void;
}
