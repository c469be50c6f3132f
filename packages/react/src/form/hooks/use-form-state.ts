import { fail, sameData } from '@optics/internal';
import { nodeOf } from '../engine/field.js';
import type { Model } from '../engine/model.js';
import { isValidating } from '../engine/tasks.js';
import { EMPTY_TREE, errorTree } from '../engine/trees.js';
import type { FormState, FormStore } from '../types/form.js';
import { useSnapshot } from './use-snapshot.js';

export function stateOf<T>(model: Model): FormState<T> {
  const errors = errorTree(model.root, model.values);
  return {
    errors: (errors ?? EMPTY_TREE) as FormState<T>['errors'],
    isValid: !errors,
    isTouched: model.edited,
    isDirty:
      !sameData(model.values, model.defaults) ||
      (!!errors && model.root.subtree.some((place) => place.notes.parse)),
    hadError: model.hadError,
    isSubmitting: model.submitting,
    isValidating: isValidating(model),
    canUndo: model.past.length > 0,
    canRedo: model.future.length > 0,
  };
}

/** The state of a `useFormStore` form as a whole. It re-renders only when a part of that changes. */
export function useFormState<T, Output>(form: FormStore<T, Output>): FormState<T> {
  const { model } = nodeOf(
    (form as Partial<FormStore<unknown>>).field?.('') ??
      fail('useFormState', 'the result of useFormStore', form),
    'useFormState',
  );
  return useSnapshot(model.root, () => stateOf<T>(model));
}
