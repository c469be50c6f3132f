import { useMemo, useSyncExternalStore } from 'react';
import { keepWhileAlike } from '../../keep-while-alike.js';
import type { Access } from '../engine/fields/access.js';
import { subscribe } from '../engine/notes/notifier.js';
import type { Place } from '../engine/values/place.js';

type Take<T> = (field: Access) => T;
type Source<T> = Parameters<typeof useSyncExternalStore<T>>;

function sourceOf<T>(field: Access, watched: Place, take: Take<T>): Source<T> {
  const keep = keepWhileAlike();
  // React asks several times for each render.
  let last: { readonly version: number; readonly result: T } | undefined;
  const snapshot = (): T => {
    const { version } = field.model.root;
    if (last?.version !== version) last = { version, result: keep(take(field)) };
    return last.result;
  };
  // A part that hydrates after the form has mounted shows the twin first.
  let served: T | undefined;
  const { twin } = field.model;
  return [
    (listener) => subscribe(watched, listener),
    snapshot,
    twin ? () => (served ??= take(field.inForm(twin))) : snapshot,
  ];
}

/**
 * Looks at a field whenever it changes, and re-renders if any part of the result differs. `take`
 * must keep its identity. It may be given the field of the twin, so bind to no place that it finds.
 */
export function useSnapshot<T>(field: Access, take: Take<T>): T {
  // It changes when the field goes by position, and rows move.
  const watched = field.watched();
  return useSyncExternalStore(
    ...useMemo(() => sourceOf(field, watched, take), [field, watched, take]),
  );
}
