import { sameData } from '@optics/core/keys';
import { revert } from '@optics/core/merge';
import { hasOwn, own } from '@optics/internal';
import { MARKER, type LensAction, type LensDispatch } from '../actions/format.js';
import { reductionWatchers, type Reduction } from '../actions/watchers.js';
import type { Inner } from '../group/inner.js';
import { fixedKeysOf } from './places.js';
import { rebase } from './rebase.js';
import { createWrite, withoutWrite, type Write } from './write.js';

interface Entry {
  readonly action: LensAction;
  readonly lens: Inner;
  /** The fixed keys to its place. The first names its _area_ of the state. */
  readonly keys: readonly string[];
  /** It is there once the action has reached the reducer. */
  write?: Write;
  isPending: boolean;
  wasReset: boolean;
}

const mayOverlap = (some: readonly string[], others: readonly string[]): boolean =>
  some.every((key, depth) => depth >= others.length || key === others[depth]);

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
  #entries: Entry[] = [];
  /** The state as the log last saw it. */
  #seen: unknown;
  #initialState: () => unknown = () => undefined;

  constructor(getState: () => unknown) {
    this.#getState = getState;
  }

  dispatch(lens: Inner, action: LensAction, dispatch: LensDispatch): void {
    const before = this.#getState();
    this.#noteResets(before);
    const keys = fixedKeysOf(lens).map(String);
    const entry: Entry = { action, lens, keys, isPending: true, wasReset: false };
    this.#entries.push(entry);
    reductionWatchers.add(this.#watch);
    dispatch(action);
    // A middleware may have sent a copy of the action in its place.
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
    this.#noteResets(present);
    const entries = this.#entries;
    const index = entries.findIndex((it) => it.action === action);
    this.#keep(entries.filter((it) => it.action !== action));
    const { write, wasReset, keys = [] } = entries[index] ?? {};
    if (!write || wasReset) return present;

    for (const later of entries.slice(index + 1))
      if (later.write && mayOverlap(later.keys, keys)) rebase(later.write, write);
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

  /**
   * Values alone cannot tell a reset from the removal of a last row. So an area counts as reset when
   * anything but a lens action has removed it, or has put its initial state there.
   */
  #noteResets(state: unknown): void {
    const areas = new Set(this.#entries.flatMap(({ keys }) => keys[0] ?? []));
    const changed = [...areas].filter((area) => own(state, area) !== own(this.#seen, area));
    this.#seen = state;
    const initial = changed.length > 0 && this.#initialState();
    const reset = changed.filter(
      (area) => !hasOwn(state, area) || sameData(own(state, area), own(initial, area)),
    );
    if (state !== undefined && reset.length === 0) return;
    for (const entry of this.#entries)
      entry.wasReset ||= state === undefined || reset.some((area) => area === entry.keys[0]);
  }

  readonly #watch = ({ before, action, after, initialState }: Reduction): void => {
    if (!isReducing(this.#getState)) return;
    this.#initialState = initialState;
    this.#noteResets(before);
    if (hasOwn(action, MARKER)) this.#seen = after;
    else this.#noteResets(after);

    const entry = this.#entries.findLast((it) => Object.is(it.action, action));
    if (!entry) return;
    entry.write ??= createWrite(entry.lens, before, after);
    // The DevTools replay the whole history, in which a reset may come before this write.
    entry.wasReset = false;
  };
}
