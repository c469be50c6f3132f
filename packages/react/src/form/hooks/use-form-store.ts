import { useState } from 'react';
import { submitter } from '../dom/handlers.js';
import { createCommands } from '../engine/commands.js';
import type { FormOptions, FormStore } from '../types/form.js';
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
export function useFormStore<T, Output = T>(options: FormOptions<T, Output>): FormStore<T, Output> {
  const root = useRoot(options.defaultValues, options);
  const [store] = useState(() => ({
    ...createCommands(root),
    handleSubmit: submitter(root.model, () => false),
    field: root.focus,
    getValue: (path = '') => root.focus(path).read(root.model.values),
  }));
  return store as never;
}
