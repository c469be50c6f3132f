// What `useForm` and `useFormStore` can both do. None of it reads state during a render.
import { isObject } from '@optics/internal';
import type { FieldNode } from './field.js';
import { reset, travel } from './history.js';
import { issuesIn } from './issues.js';
import { listOperations } from './lists.js';
import { NO_ERRORS } from './model.js';
import type { Place } from './place.js';
import { whenSettled } from './tasks.js';
import { EMPTY_TREE, errorTree } from './trees.js';
import { validate } from './validation.js';

export const isEvent = (value: unknown): value is Event =>
  isObject(value) && isObject(value.target) && typeof value.preventDefault === 'function';

export function createCommands(root: FieldNode): Record<string, unknown> {
  const { model } = root;
  const placeAt = (path: unknown = ''): Place => root.focus(path).place();
  const outcome = (values?: unknown): unknown =>
    whenSettled(model, () => ({
      values: values ?? model.values,
      errors: errorTree(model.root, model.values) ?? EMPTY_TREE,
    }));

  return {
    array: listOperations(model, (args) => placeAt(args.shift())),
    undo: () => travel(model, model.past, model.future),
    redo: () => travel(model, model.future, model.past),

    setValue(path: string, value: unknown, revalidate?: boolean) {
      root.focus(path).write(value, { validate: revalidate });
      return Promise.resolve(outcome());
    },

    async trigger(paths?: unknown, values?: unknown) {
      validate(model, [isEvent(paths) ? '' : paths].flat().map(placeAt), values);
      return await outcome(values);
    },

    setErrors(errors: unknown) {
      const issues = issuesIn(errors, model.values);
      model.batch(() =>
        issues.forEach(([keys, error]) => model.note(model.root.at(keys), { manual: error })),
      );
    },

    // Text that does not parse stays an error, or submit would send the value from before it.
    clearError: (path?: string) =>
      model.batch(() =>
        placeAt(path).subtree.forEach((place) =>
          model.note(place, { ...NO_ERRORS, parse: place.notes.parse }),
        ),
      ),

    reset(values?: unknown, revalidate?: boolean) {
      model.batch(() => {
        reset(model, values == null || isEvent(values) ? model.defaults : values);
        if (revalidate) validate(model, [model.root]);
      });
    },
  };
}
