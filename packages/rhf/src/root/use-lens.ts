import type { DependencyList } from 'react';
import type { FieldValues } from 'react-hook-form';
import { useRootLens } from '../hooks/use-root-lens.js';
import type { UseLensProps } from '../types/shared.js';
import { LensCore } from './lens-core.js';
import type { Lens } from './types.js';

/**
 * The lens of a whole form. Given all of `useForm`'s result, it can also `get` and `set`. When `deps`
 * change, every lens is made anew.
 *
 * The lenses stay the same when `values` brings new data. Under a `FormProvider`, a component can
 * make its own with `useLens(useFormContext())`.
 *
 * @example
 * import { useForm } from 'react-hook-form';
 * const Text = ({ lens }: { lens: Lens<string> }) => (
 *   <input {...lens.interop((control, name) => control.register(name))} />
 * );
 * function Permit() {
 *   const lens = useLens(useForm({ defaultValues: { boat: { name: '' } } }));
 *   return <Text lens={lens.focus('boat.name')} />;
 * }
 */
export function useLens<T extends FieldValues = FieldValues, Context = unknown>(
  props: UseLensProps<T, Context>,
  deps: DependencyList = [],
): Lens<T> {
  return useRootLens(LensCore, props, deps);
}
