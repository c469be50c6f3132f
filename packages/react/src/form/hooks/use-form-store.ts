import { useState } from 'react';
import { createCommands, submitAsync } from '../commands.js';
import { withError } from '../engine/meta/indexes.js';
import type { Completed } from '../types/defaults.js';
import type { FocusField } from '../types/field.js';
import type {
  Completing,
  FormSettings,
  FormStore,
  OtherOptions,
  WithInput,
} from '../types/form.js';
import { useRoot } from './use-root.js';

/**
 * A form that never re-renders its owner. Hand `form.field(path)` to components that call
 * `useField`, and each re-renders alone.
 *
 * @example
 * function Title({ field }: { field: Field<string> }) {
 *   return <input {...useField(field).props} />;
 * }
 * function Editor() {
 *   const form = useFormStore({ defaultValues: { title: '' } });
 *   return (
 *     <form onSubmit={form.handleSubmit(console.log)}>
 *       <Title field={form.field('title')} />
 *     </form>
 *   );
 * }
 */
export function useFormStore<Given, Output, Input, Yup = unknown>(
  options: Completing<Given, Input, Output, Yup> & Omit<OtherOptions, 'id' | 'classNameError'>,
): FormStore<Completed<Given, Input, Yup>, Output>;
export function useFormStore<T, Output = T, Input = unknown>(
  options: FormSettings<T, Output> & WithInput<Input, Output>,
): FormStore<T, Output>;
export function useFormStore<T, Output>(options: FormSettings<T, Output>): FormStore<T, Output> {
  const root = useRoot(options.defaultValues, options);
  const [store] = useState<FormStore<T, Output>>(() => ({
    ...createCommands(root, submitAsync),
    field: root.focus as unknown as FocusField<T>,
    // What a path leads to is known only to its caller.
    getValue: (path) => root.focus(path ?? '').accessor.read() as never,
    hasError: (path) => withError.hasAny(root.focus(path ?? '').accessor.node()),
  }));
  return store;
}
