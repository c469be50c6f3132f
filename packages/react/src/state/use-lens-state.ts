import { lay } from '@optics/core/store';
import { useState } from 'react';
import { handlesOf } from './lens-hook.js';
import type { LensTriple } from './types.js';
import { useFocus } from './use-focus.js';

/**
 * `useState` with a third element, a hook that gives the same triple for a part of the state.
 *
 * That hook takes an optic, or a pair of functions `(view, update)`, which you may write inline.
 * Its setter keeps its identity. So does the hook, until the lens switches to other data. Each call
 * subscribes to its part, so a memoised child still updates.
 *
 * The React Compiler skips a component that calls a hook passed as a value. Where you rely on that
 * compiler, pass a Focus and call `useFocus`.
 *
 * @example
 * function Tide() {
 *   const [, , useLens] = useLensState({ tide: 'low', boats: 3 });
 *   const [tide, setTide] = useLens(...lensForProp('tide'));
 *   return <button onClick={() => setTide('high')}>{tide}</button>;
 * }
 */
export function useLensState<S>(initial: S | (() => S)): LensTriple<S> {
  const [{ store, handles }] = useState(() => {
    const made = lay<unknown>(typeof initial === 'function' ? (initial as () => S)() : initial);
    return { store: made, handles: handlesOf<S>(made) };
  });
  return [useFocus(store) as S, ...handles];
}
