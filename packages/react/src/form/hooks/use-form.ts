import { useEffect, useId, useMemo, useState } from 'react';
import { createCommands, errorsOf, submitAsync } from '../commands.js';
import { acceptsPostWithoutJs } from '../dom/input-props.js';
import { afterCommit } from '../dom/lifecycle.js';
import { submitFrom } from '../dom/submit.js';
import type { Accessor } from '../engine/accessors/accessor.js';
import type { SubmitOutcome } from '../engine/operations/submit.js';
import { printName } from '../engine/tree/paths.js';
import { registerForm } from '../root-field.js';
import type { Completed } from '../types/defaults.js';
import type { Completing, Form, Options, OtherOptions, WithInput } from '../types/form.js';
import { errorComponents } from './error-components.js';
import type { Naming } from './naming.js';
import { createReaders, createWriters } from './register.js';
import { RegisteredInputs } from './registered-inputs.js';
import { flagsOf } from './use-form-state.js';
import { useRoot } from './use-root.js';
import { useSnapshot } from './use-snapshot.js';

/** Without a schema it does not wait for the handler, except as an action: React waits only for a promise. */
const submitSoonest: typeof submitFrom = (form, given, { onValid, onInvalid }) => {
  const isAction = Object.prototype.toString.call(given) === '[object FormData]';
  if (form.settings().schema || isAction) return submitAsync(form, given, { onValid, onInvalid });
  let isAccepted = false as boolean;
  const accept = (output: unknown): unknown => {
    isAccepted = true;
    return onValid(output);
  };
  const outcome = submitFrom(form, given, { onValid: accept, onInvalid });
  return isAccepted || outcome;
};

/** The version stands for all of the form's state. */
const snapshotOf = (
  { form }: Accessor,
  isServed: boolean,
): { version: number; mayPostWithoutJs: boolean } => ({
  version: form.root.version,
  mayPostWithoutJs: isServed && acceptsPostWithoutJs(form),
});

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
export function useForm<T, Output>(options: Options<T, Output>): Form<T, Output, SubmitOutcome> {
  const root = useRoot(options.defaultValues, options);
  const { form } = root.accessor;
  const generatedId = useId();
  const { id = generatedId, classNameError } = options;

  const [inputs] = useState(() => new RegisteredInputs(root));
  const [stable] = useState(() => {
    const commands = createCommands<T, Output, SubmitOutcome>(root, submitSoonest);
    registerForm(commands, root);
    return { ...commands, ...createWriters<T>(root, inputs) };
  });
  const { naming, components } = useMemo(() => {
    const names: Naming = {
      errorId: (node) => `${id}-${encodeURIComponent(printName(node.path))}-error`,
      errorClass: classNameError ?? undefined,
    };
    return { naming: names, components: errorComponents<T>(root, names) };
  }, [root, id, classNameError]);

  const { version, mayPostWithoutJs } = useSnapshot(root.accessor, snapshotOf);
  useEffect(() => afterCommit(form), [form, version]);
  return useMemo(
    () => ({
      ...stable,
      ...components,
      ...createReaders<T>(root, inputs, naming, mayPostWithoutJs),
      formState: { errors: errorsOf<T>(form), ...flagsOf(form), reset: stable.reset },
    }),
    // eslint-disable-next-line react-hooks/exhaustive-deps -- the version stands for all of the form's state
    [root, form, inputs, stable, naming, components, mayPostWithoutJs, version],
  );
}
