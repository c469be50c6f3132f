// The store's side of `persist`.
import { readFirst } from '../../engine/read.js';
import { batch } from '../delivery.js';
import { markLoading } from '../loading.js';
import type { Watched } from '../read-focus.js';
import { hideFromHydration } from '../served.js';
import { Spot } from '../spot.js';
import { withValue } from '../write.js';
import { merge } from './merge.js';

/** For each place, its value before the first restore and after the last. */
const restores = new WeakMap<Spot, { readonly before: unknown; after: unknown }>();

/** What the application wrote after the restore stays, since the server will have written it too. */
function hideRestore(spot: Spot, before: unknown, after: unknown): void {
  const known = restores.get(spot);
  if (known) {
    known.after = after;
    return;
  }
  const restore = { before, after };
  restores.set(spot, restore);
  hideFromHydration(spot.store, (state) => {
    const current = readFirst(spot.steps, state);
    return withValue(
      spot,
      merge(restore.after, current, before, () => undefined),
      state,
    );
  });
}

/** A view such as `pick` takes only some keys of a value, and may find those unchanged. */
function changesNothing(place: Watched, value: unknown): boolean {
  if (!(place instanceof Spot)) return false;
  const state = place.store.read();
  return Object.is(withValue(place, value, state), state);
}

export interface LocalValue {
  /** The value, or `NONE` where its place has gone. */
  readonly read: () => unknown;
  /** Writes what came from the storage. `onWritten` runs before any listener. */
  readonly restore: (value: unknown, isFirst: boolean, onWritten: () => void) => void;
  /** From now on it holds a value of its own, so that a slow storage can still be given the last one. */
  readonly detach: () => void;
}

export function localValueOf(place: Watched, set: (value: unknown) => void): LocalValue {
  let detached: { value: unknown } | undefined;
  const read = (): unknown => (detached ? detached.value : place.read());

  function write(value: unknown, isFirst: boolean): void {
    const before = place.read();
    if (Object.is(value, before) || changesNothing(place, value)) return;
    set(value);
    const after = place.read();
    // A Redux store without `lensReducer` ignores the write, and its next change would be saved over the data.
    if (Object.is(after, before)) throw new Error('the store did not take the value');
    if (isFirst) markLoading(place);
    if (place instanceof Spot) hideRestore(place, before, after);
  }

  return {
    read,
    restore: (value, isFirst, onWritten) =>
      batch(() => {
        if (detached) detached = { value };
        else write(value, isFirst);
        onWritten();
      }),
    detach() {
      detached = { value: read() };
    },
  };
}
