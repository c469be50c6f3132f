// A thunk cannot subscribe to its store, so `lensReducer` tells it what it needs to know. A watcher
// runs inside the reducer: it may only take notes, and has no effect on the state.
import type { Fields } from './read-action.js';

/** One run of `lensReducer`, for any store or none. */
export interface Reduction {
  readonly before: unknown;
  readonly action: Fields;
  readonly after: unknown;
  /** What the reducer would make of another state or action. It gives `undefined` if that throws. */
  readonly rehearse: (state: unknown, action: Fields) => unknown;
}

export const reductionWatchers = new Set<(reduction: Reduction) => void>();
