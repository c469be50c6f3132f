// A page hydrates against what its server rendered, but a store may have moved on by then: an effect
// has written to it, or `persist` has restored what no server knew of.
import { rememberingLast } from './remembering-last.js';

/** Takes back a change that only this browser has made. */
export type Revert = (state: unknown) => unknown;

/** What a store was when its first reader hydrated, and how many readers have done so and remain. */
interface Pin {
  readonly state: unknown;
  holders: number;
}

const pins = new WeakMap<object, Pin>();
const reverts = new WeakMap<object, Revert>();

/** While `readAsServed` runs: the state that it has given for each store. */
let serving: Map<object, unknown> | undefined;

export const isServing = (): boolean => serving !== undefined;

export function hideFromHydration(store: object, revert: Revert): void {
  const earlier = reverts.get(store);
  const revertAll: Revert = (state) => (earlier ? earlier(revert(state)) : revert(state));
  // Every reader of the first render asks about the same state.
  reverts.set(store, rememberingLast(revertAll));
}

function workOutServedState(store: object, current: unknown): unknown {
  const pin = pins.get(store);
  if (pin) return pin.state;
  const revert = reverts.get(store);
  return revert ? revert(current) : current;
}

/** The current state, except inside `readAsServed`. */
export function servedStateOf(store: object, current: unknown): unknown {
  if (!serving) return current;
  if (!serving.has(store)) serving.set(store, workOutServedState(store, current));
  return serving.get(store);
}

function hold(store: object, state: unknown): () => void {
  const pin = pins.get(store) ?? { state, holders: 0 };
  pins.set(store, pin);
  pin.holders++;
  return () => {
    pin.holders--;
    if (pin.holders === 0) pins.delete(store);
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
