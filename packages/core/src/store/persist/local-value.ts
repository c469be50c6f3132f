// The store's side of `persist`.
import { readFirst } from '../../engine/read.js';
import type { RowKeys } from '../../identity/row-key.js';
import { revertBy } from '../../merge/merge.js';
import { NONE } from '../../model/markers.js';
import { batch } from '../subscriptions/scheduler.js';
import { writeFromOutside, type OutsideWrite } from '../history/outside-writes.js';
import type { Observable } from '../focus/observable.js';
import { hideFromHydration } from '../focus/served.js';
import { FocusNode } from '../focus/focus-node.js';
import { stepsOf } from '../paths/path-node.js';
import { snapshotOf } from '../state/draft.js';
import { withValue } from '../state/write.js';

/** For each place, its value before the first restore and after the last. */
const restores = new WeakMap<FocusNode, { readonly before: unknown; after: unknown }>();

/** What the application wrote after the restore stays, since the server will have written it too. */
function hideRestore(node: FocusNode, before: unknown, after: unknown, rowKeys: RowKeys): void {
  const known = restores.get(node);
  if (known) {
    known.after = after;
    return;
  }
  const restore = { before, after };
  restores.set(node, restore);
  hideFromHydration(node.store, (state) =>
    withValue(node, revertBy(restore, readFirst(stepsOf(node), state), rowKeys), state),
  );
}

/** A view such as `pick` takes only some keys of a value, and may find those unchanged. */
function changesNothing(place: Observable, value: unknown): boolean {
  if (!(place instanceof FocusNode)) return false;
  const state = snapshotOf(place.store.draft());
  return Object.is(withValue(place, value, state), state);
}

export interface LocalValue {
  /** The value, or `NONE` where its place has gone. */
  readonly read: () => unknown;
  /** The value before anything was restored, or `NONE` until the place has existed. */
  readonly initial: () => unknown;
  /** Writes what came from the storage. `onWritten` runs before any listener. */
  readonly restore: (value: unknown, kind: OutsideWrite, onWritten?: () => void) => void;
}

export function localValueOf(
  place: Observable,
  set: (value: unknown) => void,
  rowKeys: RowKeys,
  record: { initial: unknown },
): LocalValue {
  function write(value: unknown): void {
    const before = place.read();
    if (before === NONE || Object.is(value, before) || changesNothing(place, value)) return;
    set(value);
    const after = place.read();
    // A Redux store without `lensReducer` ignores the write, and its next change would be saved over the data.
    if (Object.is(after, before)) throw new Error('the store did not take the value');
    if (place instanceof FocusNode) hideRestore(place, before, after, rowKeys);
  }

  return {
    read: () => place.read(),
    initial: () => (record.initial === NONE ? (record.initial = place.read()) : record.initial),
    restore: (value, kind, onWritten) =>
      batch(() => {
        writeFromOutside(place, kind, () => write(value));
        onWritten?.();
      }),
  };
}

/** A value of its own in place of the store's, so that a slow storage can still be given the last one. */
export function detached({ initial }: LocalValue, last: unknown): LocalValue {
  let value = last;
  const first = initial();
  return {
    read: () => value,
    initial: () => first,
    restore(restored, _, onWritten) {
      value = restored;
      onWritten?.();
    },
  };
}
