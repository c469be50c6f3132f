// What `useForm` and `useFormStore` can both do. None of it reads state during a render.
import { objectToBadText } from './dom/binding.js';
import { isEvent, isFromInnerForm } from './dom/events.js';
import { dropFocusRequest } from './dom/focus.js';
import { submitFrom } from './dom/submitter.js';
import type { Access } from './engine/fields/access.js';
import type { FieldNode } from './engine/fields/field.js';
import { listOperations, type ListOperations } from './engine/fields/lists.js';
import type { Model } from './engine/model.js';
import { EMPTY_TREE, errorTree } from './engine/notes/trees.js';
import { issuesIn } from './engine/validation/issues.js';
import type { FormErrors } from './types/errors.js';
import type { Commands, Outcome, SubmitHandler } from './types/form.js';

export const errorsOf = <T>(model: Model): FormErrors<T> =>
  (errorTree(model.notes, model.root) ?? EMPTY_TREE) as FormErrors<T>;

/** Gives a promise, so that what the schema or `onValid` throws rejects it. */
export const submitLater = async (...args: Parameters<typeof submitFrom>): Promise<boolean> =>
  await submitFrom(...args).finished;

/** `run` carries out a submit, and decides what the handler gives. */
export function createCommands<T, Output, Submitted>(
  root: FieldNode,
  run: (...args: Parameters<typeof submitFrom>) => Submitted,
): Commands<T, Output, Submitted> {
  const { model } = root.access;
  const at = (path: unknown = ''): Access => root.focus(path).access;
  const list = (path: unknown): ListOperations => listOperations(at(path));

  async function outcome(otherValues?: T): Outcome<T> {
    // The values are put together once after a loop of writes, not once for each.
    if (!model.isValidating()) await Promise.resolve();
    return model.whenSettled(() => ({
      values: otherValues ?? (model.root.value as T),
      errors: errorsOf<T>(model),
    }));
  }

  return {
    handleSubmit:
      (onValid): SubmitHandler<Submitted> =>
      (given?: unknown) =>
        run(model, given, (output) => onValid(output as Output)),

    setValue(path, value, revalidate) {
      at(path).write(value, { validate: revalidate });
      return outcome();
    },

    async trigger(paths?: unknown, otherValues?: T) {
      const places = [isEvent(paths) ? '' : paths].flat().map((path) => at(path).place());
      objectToBadText(model, places);
      model.validate(places, otherValues);
      return await outcome(otherValues);
    },

    setErrors: (errors) => model.addErrors(issuesIn(errors, model.root.value)),
    clearError: (path) =>
      model.batch(() =>
        at(path)
          .place()
          .family.forEach((place) => model.setError(place)),
      ),

    array: {
      append: (path, ...args) => list(path).append(...args),
      prepend: (path, ...args) => list(path).prepend(...args),
      insert: (path, ...args) => list(path).insert(...args),
      remove: (path, ...args) => list(path).remove(...args),
      swap: (path, ...args) => list(path).swap(...args),
      move: (path, ...args) => list(path).move(...args),
      clear: (path, ...args) => list(path).clear(...args),
    },

    reset(given, revalidate) {
      if (isFromInnerForm(given)) return;
      dropFocusRequest(model);
      model.batch(() => {
        model.reset(isEvent(given) ? undefined : given);
        if (revalidate) model.validate([model.root]);
      });
    },

    undo: () => model.travel('undo'),
    redo: () => model.travel('redo'),
  };
}
