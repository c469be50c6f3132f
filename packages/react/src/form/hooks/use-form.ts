import { useEffect, useId, useMemo, useState } from 'react';
import { modelsByReset } from '../begin-save.js';
import { createCommands, errorsOf, submitLater } from '../commands.js';
import { focusAfterCommit } from '../dom/focus.js';
import { mayPostUnscripted } from '../dom/input-props.js';
import { submitFrom } from '../dom/submitter.js';
import type { Access } from '../engine/fields/access.js';
import type { Answer } from '../engine/operations/submit.js';
import { printName } from '../engine/values/paths.js';
import type { Completed } from '../types/defaults.js';
import type { Completing, Form, Options, OtherOptions, WithInput } from '../types/form.js';
import { errorComponents } from './error-components.js';
import type { Naming } from './naming.js';
import { createReaders, createWriters } from './register.js';
import { flagsOf } from './use-form-state.js';
import { useRoot } from './use-root.js';
import { useWhileServed } from './use-served.js';
import { useSnapshot } from './use-snapshot.js';

/** Without a schema it does not wait for the handler, except as an action: React waits only for a promise. */
const submitSoonest: typeof submitFrom = (model, given, onValid, onInvalid) => {
  if (model.settings().schema || given instanceof FormData)
    return submitLater(model, given, onValid, onInvalid);
  let isAccepted = false as boolean;
  const accept = (output: unknown): unknown => {
    isAccepted = true;
    return onValid(output);
  };
  const answer = submitFrom(model, given, accept, onInvalid);
  return isAccepted || answer;
};

const versionOf = ({ model }: Access): number => model.root.version;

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
export function useForm<Given, Output, Input, Yup = unknown>(
  options: Completing<Given, Input, Output, Yup> & OtherOptions,
): Form<Completed<Given, Input, Yup>, Output, Promise<boolean>>;
export function useForm<T, Output = T, Input = unknown>(
  options: Options<T, Output> & WithInput<Input, Output> & { readonly schema: object },
): Form<T, Output, Promise<boolean>>;
export function useForm<T>(options: Options<T> & { readonly schema?: undefined }): Form<T>;
export function useForm<T, Output>(options: Options<T, Output>): Form<T, Output, Answer> {
  const root = useRoot(options.defaultValues, options);
  const { model } = root.access;
  const generatedId = useId();
  const { id = generatedId, classNameError } = options;

  const [stable] = useState(() => {
    const commands = createCommands<T, Output, Answer>(root, submitSoonest);
    modelsByReset.set(commands.reset, model);
    return { ...commands, ...createWriters<T>(root) };
  });
  const { naming, components } = useMemo(() => {
    const names: Naming = {
      errorId: (place) => `${id}-${encodeURIComponent(printName(place.trail))}-error`,
      errorClass: classNameError ?? undefined,
    };
    return { naming: names, components: errorComponents<T>(root, names) };
  }, [root, id, classNameError]);

  const isUnscripted = useWhileServed(() => mayPostUnscripted(model));
  const version = useSnapshot(root.access, versionOf);
  useEffect(() => focusAfterCommit(model), [model, version]);
  return useMemo(
    () => ({
      ...stable,
      ...components,
      ...createReaders<T>(root, naming, isUnscripted),
      formState: { errors: errorsOf<T>(model), ...flagsOf(model), reset: stable.reset },
    }),
    // eslint-disable-next-line react-hooks/exhaustive-deps -- the version stands for all of the model's state
    [root, model, stable, naming, components, isUnscripted, version],
  );
}
