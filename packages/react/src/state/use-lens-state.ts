import { lay } from '@optics/core/store';
import { useState } from 'react';
import { handlesOf } from './lens-hook.js';
import type { LensTriple } from './types.js';
import { useFocus } from './use-focus.js';

/**
 * `useState` with a third element, a hook that gives the same triple for a part of the state.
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
