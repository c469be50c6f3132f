import { useEffect, useId, useMemo, useState } from 'react';
import { createCommands, errorsOf, submitLater } from '../commands.js';
import { focusAfterCommit } from '../dom/focus.js';
import { submitFrom } from '../dom/submitter.js';
import type { Access } from '../engine/fields/access.js';
import type { Model } from '../engine/model.js';
import { printName } from '../engine/values/paths.js';
import type { Form, Options } from '../types/form.js';
import { errorComponents, type Naming } from './error-components.js';
import { createReaders, createWriters } from './register.js';
import { flagsOf } from './use-form-state.js';
import { useRoot } from './use-root.js';
import { useSnapshot } from './use-snapshot.js';

type Submitted = boolean | Promise<boolean>;

/** Without a schema it answers at once, except as an action: React waits only for a promise. */
function submitSoonest(
  model: Model,
  given: unknown,
  onValid: (output: unknown) => unknown,
): Submitted {
  return model.settings().schema || given instanceof FormData
    ? submitLater(model, given, onValid)
    : submitFrom(model, given, onValid).accepted;
}

const versionOf = ({ model }: Access): number => model.version();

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
export function useForm<T, Output>(options: Options<T, Output>): Form<T, Output, Submitted> {
  const root = useRoot(options.defaultValues, options);
  const { model } = root.access;
  const generatedId = useId();
  const { id = generatedId, classNameError } = options;

  const [stable] = useState(() => ({
    ...createCommands<T, Output, Submitted>(root, submitSoonest),
    ...createWriters<T>(root),
  }));
  const { naming, components } = useMemo(() => {
    const names: Naming = {
      errorId: (place) => `${id}-${encodeURIComponent(printName(place.trail))}-error`,
      errorClass: classNameError ?? undefined,
    };
    return { naming: names, components: errorComponents<T>(root, names) };
  }, [root, id, classNameError]);

  const version = useSnapshot(root.access, versionOf);
  useEffect(() => focusAfterCommit(model), [model, version]);
  return useMemo(
    () => ({
      ...stable,
      ...components,
      ...createReaders<T>(root, naming),
      formState: { errors: errorsOf<T>(model), ...flagsOf(model), reset: stable.reset },
    }),
    // eslint-disable-next-line react-hooks/exhaustive-deps -- the version stands for all of the model's state
    [root, model, stable, naming, components, version],
  );
}
