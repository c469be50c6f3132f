// What `useForm` and `useFormStore` can both do. None of it reads state during a render.
import { sameData } from '@optics/core/keys';
import { isObject } from '@optics/internal';
import { rejectBadTextUnder } from './dom/binding.js';
import { isEvent, isFromInnerForm } from './dom/events.js';
import { dropFocusRequest, focusNow, requestFocus } from './dom/focus.js';
import { submitFrom } from './dom/submitter.js';
import type { Access } from './engine/fields/access.js';
import type { FieldNode } from './engine/fields/field.js';
import { listOperations, type ListOperations } from './engine/fields/lists.js';
import { resetField } from './engine/fields/reset-field.js';
import type { Model } from './engine/model.js';
import { batch, subscribe } from './engine/notes/notifier.js';
import { EMPTY_TREE, errorTree } from './engine/notes/trees.js';
import { setError, setErrors } from './engine/operations/errors.js';
import { reload, reset } from './engine/operations/reset.js';
import { travel } from './engine/operations/undo.js';
import { transact } from './engine/operations/write.js';
import { whenSettled } from './engine/validation/tasks.js';
import { validateNow } from './engine/validation/validation.js';
import { changesIn } from './engine/values/changes.js';
import type { Changes } from './types/changes.js';
import type { WholeFormErrors } from './types/errors.js';
import type { Commands, Outcome, ResetOptions, SubmitHandler } from './types/form.js';

export const errorsOf = <T>(model: Model): WholeFormErrors<T> =>
  (errorTree(model.root) ?? EMPTY_TREE) as WholeFormErrors<T>;

/** Gives a promise, so that what the schema or `onValid` throws rejects it. */
export const submitLater = async (...args: Parameters<typeof submitFrom>): Promise<boolean> =>
  await submitFrom(...args);

/** `run` carries out a submit, and decides what the handler gives. */
export function createCommands<T, Output, Submitted>(
  root: FieldNode,
  run: (...args: Parameters<typeof submitFrom>) => Submitted,
): Commands<T, Output, Submitted> {
  const { model } = root.access;
  const at = (path: unknown = ''): Access => root.focus(path).access;
  const listAt = (path: unknown): ListOperations => listOperations(at(path));

  const outcome = async (otherValues?: T): Outcome<T> => {
    // The values are put together once after a loop of writes, not once for each.
    if (model.blocking === 0) await Promise.resolve();
    return whenSettled(model, () => ({
      values: otherValues ?? (model.root.fullValue as T),
      errors: errorsOf<T>(model),
    }));
  };

  return {
    handleSubmit:
      (onValid, onInvalid): SubmitHandler<Submitted> =>
      (given?: unknown) =>
        run(model, given, onValid as (output: unknown) => unknown, () =>
          // As a callback of `map`, it gets an index.
          typeof onInvalid === 'function' ? onInvalid(errorsOf<T>(model)) : undefined,
        ),

    setValue(path, value, revalidate) {
      at(path).write(value, { isValidated: revalidate });
      return outcome();
    },

    async trigger(paths?: unknown, otherValues?: T) {
      const places = [isEvent(paths) ? '' : paths].flat().map((path) => at(path).place());
      rejectBadTextUnder(model, places);
      validateNow(model, places, undefined, otherValues);
      return await outcome(otherValues);
    },

    setErrors: (errors) => setErrors(model, errors),
    clearError: (path) =>
      batch(() =>
        at(path)
          .place()
          .family.forEach((place) => setError(place)),
      ),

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
      if (!keepEdits) dropFocusRequest(model);
      batch(() => {
        const values = isEvent(given) ? undefined : given;
        if (keepEdits) reload(model, values);
        else reset(model, values);
        if (revalidate) validateNow(model, [model.root]);
      });
    },

    resetField: (path) => resetField(at(path)),
    getChanges: () => changesIn(model.root.fullValue, model.defaults) as Changes<T>,
    batch: (edits) => transact(model, edits, 'edit'),

    subscribe(path, listener) {
      const field = at(path);
      let value = field.read();
      // A path goes by position, and only the root hears of every row that may come to stand there.
      return subscribe(model.root, () => {
        const before = value;
        value = field.read();
        if (!sameData(before, value))
          transact(model, () => listener(value as never, { cause: model.lastCause }));
      });
    },

    setFocus(path) {
      const place = path === undefined ? undefined : at(path).place();
      requestFocus(model, place);
      // A phone opens its keyboard only during the user's own gesture.
      focusNow(model, place);
    },

    undo: () => travel(model, 'undo', model.past, model.future),
    redo: () => travel(model, 'redo', model.future, model.past),
  };
}
