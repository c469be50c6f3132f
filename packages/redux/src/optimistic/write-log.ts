import { revert } from '@optics/core/merge';
import type { LensAction, LensDispatch } from '../actions/format.js';
import { reductionWatchers, type Reduction } from '../actions/watchers.js';
import type { Inner } from '../group/inner.js';
import { overwrittenBy, resetFromOutside } from './overwrites.js';
import { rebase } from './rebase.js';
import { createWrite, withoutWrite, type Write } from './write.js';

interface Entry {
  readonly action: LensAction;
  readonly lens: Inner;
  /** The action as it has reached the reducer. A middleware may delay it, or send a copy. */
  reduced?: object;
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
  #entries: Entry[] = [];
  /** The state as the log last saw it. */
  #seen: unknown;
  #rehearse: Reduction['rehearse'] = () => undefined;

  constructor(getState: () => unknown) {
    this.#getState = getState;
  }

  dispatch(lens: Inner, action: LensAction, dispatch: LensDispatch): void {
    const before = this.#getState();
    this.#catchUp(before);
    const entry: Entry = { action, lens, isPending: true };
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

  /** Gives the present state without the action's write. */
  fail(action: LensAction): unknown {
    const present = this.#getState();
    this.#catchUp(present);
    const entries = this.#entries;
    const index = entries.findIndex((it) => it.action === action);
    this.#keep(entries.filter((it) => it.action !== action));
    const write = entries[index]?.write;
    if (!write || this.#overwritten.has(write)) return present;

    for (const { write: later } of entries.slice(index + 1))
      if (later && mayOverlap(later, write)) rebase(later, write);
    const reverted = withoutWrite(write, present);
    return this.#entries.length === 0 ? revert(write.parents, reverted) : reverted;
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
    if (state !== change.before)
      this.#markOverwritten((writes) => resetFromOutside(writes, change, this.#rehearse));
  }

  #entryOf(action: Reduction['action']): Entry | undefined {
    return this.#entries.find(({ reduced, action: sent }) =>
      reduced
        ? reduced === action
        : sent.path === action.path && Object.is(sent.value, action.value),
    );
  }

  readonly #watch = (reduction: Reduction): void => {
    if (!isReducing(this.#getState)) return;
    const { before, action, after, rehearse } = reduction;
    this.#rehearse = rehearse;
    this.#catchUp(before);
    this.#seen = after;

    const entry = this.#entryOf(action);
    if (!entry) this.#markOverwritten((writes) => overwrittenBy(writes, reduction));
    // The DevTools replay the whole history, in which a logout may come before this write.
    else if (entry.reduced && entry.write) this.#overwritten.delete(entry.write);
    else [entry.reduced, entry.write] = [action, createWrite(entry.lens, before, after)];
  };
}
