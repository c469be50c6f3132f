import { isOptic, lens } from '@optics/core';
import { fail } from '@optics/internal';
import { useEffect, useInsertionEffect, useMemo } from 'react';
import { useLatest } from '../use-latest.js';
import type { SingleOptic } from '../single-optic.js';
import { createPart, type Source } from './part.js';
import type { LensTriple, SetState, UseLens } from './types.js';
import { useStoreValue } from './use-store-value.js';

const setterOf =
  (update: Source['update']): SetState<unknown> =>
  (next) =>
    update(typeof next === 'function' ? (next as () => unknown) : () => next);

function lensHookOf({ get, update, reflect }: Source): UseLens<unknown> {
  function useLens(
    first: unknown,
    write?: (whole: unknown, part: unknown) => unknown,
  ): LensTriple<unknown> {
    if (!isOptic(first) && !write)
      fail('useLens', 'an optic, or a view and an update function', first);
    const way = isOptic(first)
      ? (first as SingleOptic)
      : lens(first as SingleOptic['preview'], (part, whole) => write?.(whole, part));
    const route = { getWhole: get, way };
    const committed = useLatest(route);
    const part = useMemo(
      () => createPart({ update, reflect }, committed),
      // eslint-disable-next-line react-hooks/exhaustive-deps -- a component may be handed another `useLens`
      [update, reflect, committed],
    );
    const value = useStoreValue(part.reflect, () => part.valueAlong(route));

    // Children learn of another route from the hook that this render hands them. If React puts the
    // render off, as in a transition, those on the screen keep the old hook and the old route.
    const view = part.viewFor(route);
    useInsertionEffect(view.commit, [view]);
    useEffect(() => part.announce(), [part, route.getWhole, way]);
    const set = useMemo(() => setterOf(part.update), [part]);
    return [value, set, useMemo(() => lensHookOf(view), [view])];
  }
  return useLens;
}

/** The setter and the `useLens` hook of some state. */
export const handlesOf = <S>(source: Source): [SetState<S>, UseLens<S>] =>
  [setterOf(source.update), lensHookOf(source)] as [SetState<S>, UseLens<S>];
