// What `useForm` and `useFormStore` can both do. None of it reads state during a render.
import { batch } from '@optics/core/store';
import { isObject } from '@optics/internal';
import { isEvent, isFromInnerForm } from './dom/events.js';
import { dropFocusRequest, focusField } from './dom/focus.js';
import { submitFrom } from './dom/submit.js';
import { keepingTypedSpace } from './dom/typed-space.js';
import { validateFields } from './dom/validate.js';
import type { Accessor } from './engine/accessors/accessor.js';
import { resetField } from './engine/accessors/field-operations.js';
import { listOperations, type ListOperations } from './engine/accessors/list-operations.js';
import { subscribeToField } from './engine/accessors/watch.js';
import type { FormModel } from './engine/form-model.js';
import { EMPTY_TREE, errorTree } from './engine/meta/trees.js';
import { clearErrors, setErrors } from './engine/operations/errors.js';
import { reload } from './engine/operations/reload.js';
import { reset } from './engine/operations/reset.js';
import { travel } from './engine/operations/undo.js';
import { validateNow } from './engine/validation/validate.js';
import { changesIn } from './engine/values/changes.js';
import type { FormField } from './field.js';
import type { Changes } from './types/changes.js';
import type { WholeFormErrors } from './types/errors.js';
import type { Commands, Outcome, ResetOptions, SubmitHandler } from './types/form.js';

export const errorsOf = <T>(form: FormModel): WholeFormErrors<T> =>
  (errorTree(form.root) ?? EMPTY_TREE) as WholeFormErrors<T>;

/** Gives a promise, so that what the schema or `onValid` throws rejects it. */
export const submitAsync = async (...args: Parameters<typeof submitFrom>): Promise<boolean> =>
  await submitFrom(...args);

/** `runSubmit` carries out a submit, and decides what its handler returns. */
export function createCommands<T, Output, Submitted>(
  root: FormField,
  runSubmit: (...args: Parameters<typeof submitFrom>) => Submitted,
): Commands<T, Output, Submitted> {
  const { form } = root.accessor;
  const at = (path: unknown = ''): Accessor => root.focus(path).accessor;
  const listAt = (path: unknown): ListOperations => listOperations(at(path));

  const outcome = async (otherValues?: T): Outcome<T> => {
    // The values are put together once after a loop of writes, not once for each.
    if (!form.jobs.isBlocking) await Promise.resolve();
    return form.jobs.whenSettled(() => ({
      values: otherValues ?? (form.root.value as T),
      errors: errorsOf<T>(form),
    }));
  };

  return {
    handleSubmit:
      (onValid, onInvalid): SubmitHandler<Submitted> =>
      (given?: unknown) =>
        runSubmit(form, given, {
          onValid: (output) => onValid(output as Output),
          // As a callback of `map`, `handleSubmit` gets an index in its place.
          onInvalid: () => typeof onInvalid === 'function' && onInvalid(errorsOf<T>(form)),
        }),
    getSubmitter: () => form.submission.submitter,

    setValue(path, value, revalidate) {
      at(path).write(value, { validates: revalidate });
      return outcome();
    },

    async trigger(paths?: unknown, otherValues?: T) {
      validateFields(form, [isEvent(paths) ? '' : paths].flat().map(at), otherValues);
      return await outcome(otherValues);
    },

    setErrors: (errors) => setErrors(form, errors),
    clearError: (path) => clearErrors(at(path).node()),

    array: {
      append: (path, ...args) => listAt(path).append(...args),
      prepend: (path, ...args) => listAt(path).prepend(...args),
      insert: (path, ...args) => listAt(path).insert(...args),
      remove: (path, ...args) => listAt(path).remove(...args),
      swap: (path, ...args) => listAt(path).swap(...args),
      move: (path, ...args) => listAt(path).move(...args),
      clear: (path, ...args) => listAt(path).clear(...args),
    },

    reset(given, how) {
      if (isFromInnerForm(given)) return;
      const { keepEdits, revalidate }: ResetOptions = isObject(how) ? how : { revalidate: how };
      if (!keepEdits) dropFocusRequest(form);
      batch(() => {
        const values = isEvent(given) ? undefined : given;
        if (keepEdits) keepingTypedSpace(form, () => reload(form, values));
        else reset(form, values);
        if (revalidate) validateNow(form, [form.root]);
      });
    },

    resetField: (path) => resetField(at(path)),
    getChanges: () => changesIn(form.root.value, form.defaults) as Changes<T>,
    batch(run) {
      batch(() => form.subscribers.hold(run));
    },

    subscribe(path, listener) {
      const report = (value: unknown): void =>
        listener(value as never, { cause: form.history.cause });
      return subscribeToField(at(path), report);
    },

    setFocus: (path) => focusField(form, path === undefined ? undefined : at(path)),
    undo: () => travel(form, 'undo'),
    redo: () => travel(form, 'redo'),
  };
}
