// Lets `persist` tell `undoable` that a write comes from the storage, and is no step of the user's.
import type { Observable } from '../focus/observable.js';
import { FocusNode } from '../focus/focus-node.js';
import { fixedKeysOf } from '../paths/path-node.js';

export interface Recorder {
  readonly place: Observable;
  readonly skip: (run: () => void) => void;
  readonly clear: () => void;
}

/**
 * An `edit` is another tab's, and leaves the steps alone. A `load` ends the steps of what it changes.
 * After a `switch` the place is someone else's, so no step may bring back what was there.
 */
export type OutsideWrite = 'edit' | 'load' | 'switch';

const recorders = /* @__PURE__ */ new WeakMap<object, Set<Recorder>>();

export const storeOf = (place: Observable): object =>
  place instanceof FocusNode ? place.store : place;

function mayOverlap(a: Observable, b: Observable): boolean {
  if (!(a instanceof FocusNode && b instanceof FocusNode)) return true;
  const others = fixedKeysOf(b);
  return fixedKeysOf(a).every((key, index) => index >= others.length || key === others[index]);
}

/** Returns the function that takes the recorder off again. */
export function addRecorder(recorder: Recorder): () => void {
  const store = storeOf(recorder.place);
  const all = recorders.get(store) ?? new Set();
  recorders.set(store, all.add(recorder));
  return () => void all.delete(recorder);
}

/** Call it in a batch. */
export function writeFromOutside(place: Observable, kind: OutsideWrite, write: () => void): void {
  let run = write;
  for (const recorder of recorders.get(storeOf(place)) ?? []) {
    const inner = run;
    run = (): void => {
      const before = recorder.place.read();
      recorder.skip(inner);
      const hasChanged = !Object.is(before, recorder.place.read());
      const isSwitched = kind === 'switch' && mayOverlap(place, recorder.place);
      if (isSwitched || (kind !== 'edit' && hasChanged)) recorder.clear();
    };
  }
  run();
}
