// A page hydrates against what its server rendered, but a store may have moved on by then: an effect
// has written to it, or `persist` has restored what no server knew of.
import { draftOf, snapshotOf, type Draft } from '../state/draft.js';
import { memoizeLast } from './memoize-last.js';

/** Takes back a change that only this browser has made. */
export type Revert = (state: unknown) => unknown;

/** What a store was when its first reader hydrated, and how many readers have done so and remain. */
interface HydratedState {
  readonly state: unknown;
  holders: number;
}

const hydratedStates = new WeakMap<object, HydratedState>();
const reverts = new WeakMap<object, Revert>();

/** While `readAsServed` runs: the state that it has given for each store. */
let serving: Map<object, unknown> | undefined;

export const isServing = (): boolean => serving !== undefined;

export function hideFromHydration(store: object, revert: Revert): void {
  const earlier = reverts.get(store);
  const revertAll: Revert = (state) => (earlier ? earlier(revert(state)) : revert(state));
  // Every reader of the first render asks about the same state.
  reverts.set(store, memoizeLast(revertAll));
}

function workOutServedState(store: object, current: unknown): unknown {
  const hydrated = hydratedStates.get(store);
  if (hydrated) return hydrated.state;
  const revert = reverts.get(store);
  return revert ? revert(current) : current;
}

/** The current draft, except inside `readAsServed`. */
export function servedDraftOf(store: object, current: Draft): Draft {
  if (!serving) return current;
  if (!serving.has(store)) serving.set(store, workOutServedState(store, snapshotOf(current)));
  return draftOf(serving.get(store), current.rows);
}

function hold(store: object, state: unknown): () => void {
  const hydrated = hydratedStates.get(store) ?? { state, holders: 0 };
  hydratedStates.set(store, hydrated);
  hydrated.holders++;
  return () => {
    hydrated.holders--;
    if (hydrated.holders === 0) hydratedStates.delete(store);
  };
}

/**
 * For those who write bindings to a UI framework; an application has no need of it. It runs `read`
 * with every store as a server rendered it. Call `hold` once the reader has hydrated, so that those
 * who hydrate later see the same state, and what it returns when the reader goes.
 *
 * @example
 * const tide = lay('low');
 * const release = readAsServed(tide.get).hold();
 * tide.set('high');
 * readAsServed(tide.get).value; // => 'low'
 * release();
 */
export function readAsServed<Value>(read: () => Value): {
  readonly value: Value;
  readonly hold: () => () => void;
} {
  const outer = serving;
  const states = outer ?? new Map<object, unknown>();
  serving = states;
  try {
    return {
      value: read(),
      hold() {
        const releases = [...states].map(([store, state]) => hold(store, state));
        return () => releases.splice(0).forEach((release) => release());
      },
    };
  } finally {
    serving = outer;
  }
}
