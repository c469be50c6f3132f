import { useEffect, useRef } from 'react';
import type { Control } from 'react-hook-form';
import { guardUnparsed } from '../form/unparsed.js';

/** Leaves a guard if the field unmounts, or takes another name, while its text does not parse. */
export function useGuardOnUnmount(control: Control, name: string, isUnparsed: boolean): void {
  const wasUnparsed = useRef(isUnparsed);
  useEffect(() => {
    wasUnparsed.current = isUnparsed;
  });
  useEffect(
    () => () => {
      if (wasUnparsed.current) guardUnparsed(control, name);
    },
    [control, name],
  );
}
