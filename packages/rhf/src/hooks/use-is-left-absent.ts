import { useCallback, useSyncExternalStore } from 'react';
import type { Control } from 'react-hook-form';
import { isLeftAbsent } from '../form/absent-values.js';
import { onState } from '../form/control.js';

/** Where this holds, `useController` shows the default, which the form does not have. */
export function useIsLeftAbsent(control: Control, name: string): boolean {
  const subscribe = useCallback((callback: () => void) => onState(control, callback), [control]);
  const read = (): boolean => isLeftAbsent(control, name);
  return useSyncExternalStore(subscribe, read, read);
}
