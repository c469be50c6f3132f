import { fail } from '@optics/internal';
import { useMemo } from 'react';
import { errorsOf } from '../commands.js';
import type { Access } from '../engine/fields/access.js';
import { accessOf } from '../engine/fields/field.js';
import { isFormDirty } from '../engine/form-dirtiness.js';
import type { Model } from '../engine/model.js';
import type { FormState, FormStore } from '../types/form.js';
import { useSnapshot } from './use-snapshot.js';

type Flags = Omit<FormState<unknown>, 'errors'>;

export function flagsOf(model: Model): Flags {
  const history = model.history();
  return {
    isValid: !model.hasErrors(),
    isTouched: history.isUsed(),
    isDirty: isFormDirty(model),
    hadError: model.notes.hasErred(),
    isSubmitting: model.isSubmitting(),
    isValidating: model.isValidating(),
    canUndo: history.can('undo'),
    canRedo: history.can('redo'),
  };
}

/** The errors are drawn once for a render, not once for each of the changes before it. */
const snapshotOf = ({ model }: Access): Flags & { errorStamp: number } =>
  Object.assign(flagsOf(model), { errorStamp: model.notes.errorStampOf(model.root) });

/** The state of a `useFormStore` form as a whole. It re-renders only when a part of that changes. */
export function useFormState<T, Output>(form: FormStore<T, Output>): FormState<T> {
  const root = accessOf(
    (form as Partial<FormStore<unknown>>).field?.('') ??
      fail('useFormState', 'the result of useFormStore', form),
    'useFormState',
  );
  const snapshot = useSnapshot(root, snapshotOf);
  return useMemo(() => {
    const { errorStamp, ...flags } = snapshot;
    return { errors: errorsOf<T>(root.model), ...flags };
  }, [root, snapshot]);
}
