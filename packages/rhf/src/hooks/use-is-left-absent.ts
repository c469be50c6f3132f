import { useEffect, useReducer } from 'react';
import type { Control } from 'react-hook-form';
import { isLeftAbsent } from '../form/absent-values.js';
import { onState } from '../form/control.js';

/** Where this holds, `useController` may show the default, which the form does not have. */
export function useIsLeftAbsent(control: Control, name: string): boolean {
  const isAbsent = isLeftAbsent(control, name);
  // `useSyncExternalStore` would render a removed row before its list does, and it would register again.
  const [, renderAgain] = useReducer((count: number) => count + 1, 0);
  useEffect(() => {
    function check(): void {
      if (isLeftAbsent(control, name) !== isAbsent) renderAgain();
    }
    check();
    return onState(control, check);
  }, [control, name, isAbsent]);
  return isAbsent;
}
