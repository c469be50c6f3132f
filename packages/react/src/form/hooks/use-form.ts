import { useId, useMemo, useState } from 'react';
import { submitter } from '../dom/handlers.js';
import { createCommands } from '../engine/commands.js';
import type { Form, FormOptions } from '../types/form.js';
import { errorComponents, type Naming } from './error-components.js';
import { createReaders, createWriters } from './register.js';
import { stateOf } from './use-form-state.js';
import { useRoot } from './use-root.js';
import { useSnapshot } from './use-snapshot.js';

interface Options<T, Output = T> extends FormOptions<T, Output> {
  /** Starts the ids of error messages. Forms are independent without one. */
  readonly id?: string | undefined;
  /** Added to the class of an input with an error, and of each message. */
  readonly classNameError?: string | null | undefined;
}

/**
 * A form whose owner re-renders on each change. With a `schema`, submitting gives a promise and the
 * handler gets the parsed output.
 *
 * @example
 * function Booking() {
 *   const { register, handleSubmit } = useForm({ defaultValues: { boat: '', berths: 2 } });
 *   return (
 *     <form onSubmit={handleSubmit(console.log)}>
 *       <input {...register('boat')} />
 *       <input type="number" {...register('berths')} />
 *     </form>
 *   );
 * }
 */
export function useForm<T, Output = T>(
  options: Options<T, Output> & { readonly schema: object },
): Form<T, Output, Promise<boolean>>;
export function useForm<T>(options: Options<T> & { readonly schema?: undefined }): Form<T>;
export function useForm(options: Options<unknown>): unknown {
  const root = useRoot(options.defaultValues, options);
  const { model } = root;
  const generatedId = useId();
  const { id = generatedId, classNameError } = options;

  const [stable] = useState(() => ({
    ...createCommands(root),
    ...createWriters(root),
    handleSubmit: submitter(model, () => !model.settings().schema),
  }));
  const { naming, components } = useMemo(() => {
    const names: Naming = {
      errorId: (place) => `${id}-${encodeURIComponent(place.name)}-error`,
      errorClass: classNameError ?? undefined,
    };
    return { naming: names, components: errorComponents(root, names) };
  }, [root, id, classNameError]);

  const version = useSnapshot(model.root, () => model.version);
  return useMemo(
    () => ({
      ...stable,
      ...components,
      ...createReaders(root, stable, naming),
      formState: { ...stateOf(model), reset: (stable as Record<string, unknown>).reset },
    }),
    // eslint-disable-next-line react-hooks/exhaustive-deps -- the version stands for all of the model's state
    [root, model, stable, naming, components, version],
  );
}
