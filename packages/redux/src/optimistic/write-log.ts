import { revert } from '@optics/core/merge';
import { MARKER, type LensAction, type LensDispatch } from '../actions/format.js';
import { reductionWatchers, type Reduction } from '../actions/watchers.js';
import type { Inner } from '../group/inner.js';
import { overwrittenBy, replacedIn } from './overwrites.js';
import { rebase } from './rebase.js';
import { rollbackAction } from './rollback-action.js';
import { createWrite, withoutWrite, type Write } from './write.js';

interface Entry {
  readonly action: LensAction;
  readonly lens: Inner;
  /** Whether the action has reached the reducer. A middleware may delay it. */
  isReduced: boolean;
  write?: Write;
  isPending: boolean;
}

const mayOverlap = ({ keys }: Write, { keys: others }: Write): boolean =>
  keys.every((key, depth) => depth >= others.length || key === others[depth]);

/** Whether this store's reducer is the one that is running: Redux then refuses `getState`. */
function isReducing(getState: () => unknown): boolean {
  try {
    getState();
    return false;
  } catch {
    return true;
  }
}

/** One store's optimistic writes, in order, from the oldest that is still pending. */
export class WriteLog {
  readonly #getState: () => unknown;
  readonly #overwritten = new WeakSet<Write>();
  /** An action is known by its marker, which outlasts a middleware's copy. These are of rollbacks. */
  readonly #rollbacks = new WeakSet();
  #entries: Entry[] = [];
  /** The state as the log last saw it. */
  #seen: unknown;

  constructor(getState: () => unknown) {
    this.#getState = getState;
  }

  dispatch(lens: Inner, action: LensAction, dispatch: LensDispatch): void {
    const before = this.#getState();
    this.#catchUp(before);
    const entry: Entry = { action, lens, isReduced: false, isPending: true };
    this.#entries.push(entry);
    reductionWatchers.add(this.#watch);
    dispatch(action);
    // This stands in until the reducer reports the action, which it may never recognise.
    entry.write ??= createWrite(lens, before, this.#getState());
  }

  confirm(action: LensAction): void {
    const entry = this.#entries.find((it) => it.action === action);
    if (entry) entry.isPending = false;
    this.#keep(this.#entries);
  }

  /** Gives the action that takes the write back, if anything of it is left. */
  fail(action: LensAction): LensAction | undefined {
    const present = this.#getState();
    this.#catchUp(present);
    const entries = this.#entries;
    const index = entries.findIndex((it) => it.action === action);
    this.#keep(entries.filter((it) => it.action !== action));
    const { lens, write } = entries[index] ?? {};
    if (!lens || !write || this.#overwritten.has(write)) return undefined;

    for (const { write: later } of entries.slice(index + 1))
      if (later && mayOverlap(later, write)) rebase(later, write);
    const undone = withoutWrite(write, present);
    const reverted = this.#entries.length === 0 ? revert(write.parents, undone) : undone;
    if (reverted === present) return undefined;
    const rollback = rollbackAction(lens, present, reverted);
    this.#rollbacks.add(rollback[MARKER]);
    return rollback;
  }

  #keep(entries: readonly Entry[]): void {
    const oldest = entries.findIndex(({ isPending }) => isPending);
    this.#entries = oldest < 0 ? [] : entries.slice(oldest);
    if (oldest >= 0) return;
    reductionWatchers.delete(this.#watch);
    this.#seen = undefined;
  }

  #markOverwritten(among: (writes: readonly Write[]) => readonly Write[]): void {
    const open = this.#entries
      .flatMap(({ write, isPending }) => (write && isPending ? [write] : []))
      .filter((write) => !this.#overwritten.has(write));
    for (const write of among(open)) this.#overwritten.add(write);
  }

  /** Takes note of what has happened to the state outside `lensReducer`. */
  #catchUp(state: unknown): void {
    const change = { before: this.#seen, after: state };
    this.#seen = state;
    if (state !== change.before) this.#markOverwritten((writes) => replacedIn(writes, change));
  }

  readonly #watch = (reduction: Reduction): void => {
    if (!isReducing(this.#getState)) return;
    const { before, action, after } = reduction;
    this.#catchUp(before);
    this.#seen = after;

    const marker = action[MARKER] as object;
    const entry = this.#entries.find((it) => it.action[MARKER] === marker);
    if (!entry) {
      if (!this.#rollbacks.has(marker))
        this.#markOverwritten((writes) => overwrittenBy(writes, reduction));
    } else if (entry.isReduced && entry.write) {
      // The DevTools replay the whole history, in which a logout may come before this write.
      this.#overwritten.delete(entry.write);
    } else {
      entry.write = createWrite(entry.lens, before, after);
      entry.isReduced = true;
    }
  };
}
