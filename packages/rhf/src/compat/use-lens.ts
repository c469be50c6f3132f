import type { DependencyList } from 'react';
import type { FieldValues } from 'react-hook-form';
import { useRootLens } from '../hooks/use-root-lens.js';
import type { UseLensProps } from '../types/shared.js';
import { LensCore } from './lens-core.js';
import type { Lens } from './types.js';

/**
 * The lens of a whole form. Given all of `useForm`'s result, it can also `get` and `set`.
 *
 * @example
 * import { useForm } from 'react-hook-form';
 * function Permit() {
 *   const { control } = useForm({ defaultValues: { boat: '' } });
 *   const boat = useLens({ control }).focus('boat');
 *   return <input {...boat.interop((control, name) => control.register(name))} />;
 * }
 */
export function useLens<T extends FieldValues = FieldValues, Context = unknown>(
  props: UseLensProps<T, Context>,
  deps: DependencyList = [],
): Lens<T> {
  return useRootLens(LensCore, props, deps);
}
