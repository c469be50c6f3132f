import type { Result } from '@optics/core';
import { fail, failBecause } from '@optics/internal';
import * as React from 'react';
import { submitAsync } from '../commands.js';
import type { FormModel } from '../engine/form-model.js';
import { rootFieldOf } from '../root-field.js';
import { sendToAction } from '../save/send-to-action.js';
import type { ServerAction, ServerActionOptions } from '../types/server-action.js';
import type { Refusal } from '../types/server.js';

/** React 18 lacks it, and a bundler would refuse an import by name there even if nothing used it. */
function actionStateHook(): typeof React.useActionState {
  if (!Reflect.has(React, 'useActionState')) failBecause('useServerAction', 'needs React 19');
  return Reflect.get(React, 'useActionState');
}

/**
 * Sends a form to a server action, with or without JavaScript. A refusal shows at its fields. If the
 * action throws or cannot be reached, the form keeps its values and gets an error under `root`.
 *
 * The values go with the `name` and `value` of the button that was pressed. `isSubmitting` is true
 * until the answer comes, and a second submit is ignored. Next.js's `redirect()` counts as a
 * success.
 *
 * @example
 * import { readForm } from '@optics/react/server';
 * const blank = { boat: '' };
 * const book = (_previous: unknown, input: unknown) => readForm(input, { defaultValues: blank });
 * function Booking() {
 *   const { answer, refusal, formProps } = useServerAction(book);
 *   const form = useForm({ defaultValues: blank, refusal });
 *   if (answer?.ok) return <p>{answer.value.boat} is booked.</p>;
 *   return (
 *     <form {...formProps(form)}>
 *       <input {...form.register('boat')} />
 *       <p role="alert">{form.formState.errors.root?.message}</p>
 *     </form>
 *   );
 * }
 */
export function useServerAction<Answer extends Result<unknown, Refusal<unknown>>>(
  serverAction: (previous: NoInfer<Answer> | null, input: unknown) => Promise<Answer>,
  options: ServerActionOptions = {},
): ServerAction<Answer> {
  if (typeof serverAction !== 'function') fail('useServerAction', 'a function', serverAction);
  const useActionState = actionStateHook();
  // An answer is no promise, which React's types cannot tell of a type parameter.
  const [posted, action] = useActionState(serverAction as never, null) as [
    Answer | null,
    (post?: FormData) => void,
    boolean,
  ];
  // React would unmount the form for an action that throws, so a hydrated form calls it by itself.
  const [sent, setSent] = React.useState<Answer | null>();
  const answer = sent === undefined ? posted : sent;

  const send = (form: FormModel): Promise<void> => {
    setSent(null);
    return sendToAction(form, {
      ...options,
      call: (values) => serverAction(answer, values),
      onAnswer: setSent,
      // Next.js has begun to navigate in a transition, and breaks if this overtakes it.
      onNavigation: (thrown) =>
        React.startTransition(() =>
          setSent(() => {
            throw thrown;
          }),
        ),
    });
  };

  return {
    answer,
    refusal: posted?.ok === false ? posted.error : undefined,
    formProps(given) {
      const { form } = rootFieldOf(given, 'formProps').accessor;
      const handlers = { onValid: () => send(form), onInvalid: () => undefined };
      return { action, onSubmit: (event) => submitAsync(form, event, handlers) };
    },
  };
}
