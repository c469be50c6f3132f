// An application's reducer may know nothing of the keys that our actions write, and drop them.
import { besideNamedKeys } from './beside-named-keys.js';
import { awaitingSlices, besideSlices } from './beside-slices.js';
import type { Keys } from './guests.js';
import { combinesSlices, initialKeys } from './probe.js';
import type { AfterWrite, AnyReducer } from './reducer.js';
import { savingWrites } from './redux-persist.js';
import { keepingWritten } from './written-keys.js';

/** The reducer, made to leave the keys of lenses alone: those that are named, or else those found. */
export function sharingState(given: AnyReducer, keys: Keys | undefined): AfterWrite {
  const reducer = savingWrites(given);
  if (keys) return besideNamedKeys(reducer, keys);
  const initial = initialKeys(reducer);
  // `combineSlices` passes every key on until it has a slice, so the probe cannot know it.
  if ('withLazyLoadedSlices' in given || combinesSlices(reducer, initial))
    return keepingWritten(besideSlices(reducer, initial), initial);
  return keepingWritten(initial.length === 0 ? awaitingSlices(reducer) : reducer, initial);
}
