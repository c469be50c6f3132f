import { fail } from '@optics/internal';
import { useMemo } from 'react';
import { errorsOf } from '../commands.js';
import type { Accessor } from '../engine/accessors/accessor.js';
import type { FormModel } from '../engine/form-model.js';
import { accessorOf } from '../field.js';
import type { FormState, FormStore } from '../types/form.js';
import { useSnapshot } from './use-snapshot.js';

type Flags = Omit<FormState<unknown>, 'errors'>;

export function flagsOf(form: FormModel): Flags {
  const { history, submission } = form;
  return {
    isValid: !form.hasErrors,
    isTouched: history.isEdited,
    isDirty: form.isDirty,
    hadError: form.root.tree.hasHadError,
    isSubmitting: submission.isSubmitting,
    submitCount: submission.count,
    isSubmitSuccessful: form.isSubmitSuccessful,
    isValidating: form.jobs.isBlocking,
    canUndo: history.canUndo,
    canRedo: history.canRedo,
  };
}

interface Snapshot extends Flags {
  /** The form itself, or the served one while it hydrates. */
  readonly source: FormModel;
  readonly errorVersion: number;
}

/** The tree of errors is built once for a render, not once for each of the changes before it. */
const snapshotOf = ({ form }: Accessor): Snapshot => ({
  ...flagsOf(form),
  source: form,
  errorVersion: form.root.errorVersion,
});

/**
 * The state of a `useFormStore` form as a whole. It re-renders only when a part of that changes.
 *
 * @example
 * function Save({ form }: { form: FormStore<{ boat: string }> }) {
 *   const { isDirty, isSubmitting } = useFormState(form);
 *   return <button disabled={!isDirty || isSubmitting}>Save</button>;
 * }
 */
export function useFormState<T, Output>(form: FormStore<T, Output>): FormState<T> {
  const root = accessorOf(
    (form as Partial<FormStore<unknown>>).field?.('') ??
      fail('useFormState', 'the result of useFormStore', form),
    'useFormState',
  );
  const snapshot = useSnapshot(root, snapshotOf);
  return useMemo(() => {
    const { source, errorVersion, ...flags } = snapshot;
    return { errors: errorsOf<T>(source), ...flags };
  }, [snapshot]);
}
