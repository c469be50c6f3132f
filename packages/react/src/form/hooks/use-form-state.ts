import { fail } from '@optics/internal';
import { useMemo } from 'react';
import { errorsOf } from '../commands.js';
import type { Access } from '../engine/fields/access.js';
import { accessOf } from '../engine/fields/field.js';
import { isFormDirty } from '../engine/form-dirtiness.js';
import { hasErrors, type Model } from '../engine/model.js';
import type { FormState, FormStore } from '../types/form.js';
import { useSnapshot } from './use-snapshot.js';

type Flags = Omit<FormState<unknown>, 'errors'>;

function isSubmitSuccessful(model: Model): boolean {
  // While an answer is expected, the server's errors are those of an earlier submit.
  const isRefused = model.wasGivenErrors || (!model.expectsAnswer && model.serverErrors?.size);
  return Boolean(model.wasSent && !model.isInSubmit && !isRefused);
}

export function flagsOf(model: Model): Flags {
  return {
    isValid: !hasErrors(model),
    isTouched: model.isUsed,
    isDirty: isFormDirty(model),
    hadError: model.root.errorStamp !== model.errorStampAtReset,
    isSubmitting: Boolean(model.isInSubmit),
    submitCount: model.submits,
    isSubmitSuccessful: isSubmitSuccessful(model),
    isValidating: model.blocking > 0,
    canUndo: model.past.length > 0,
    canRedo: model.future.length > 0,
  };
}

interface Snapshot extends Flags {
  readonly model: Model;
  readonly errorStamp: number;
}

/** The errors are drawn once for a render, not once for each of the changes before it. */
const snapshotOf = ({ model }: Access): Snapshot => ({
  ...flagsOf(model),
  model,
  errorStamp: model.root.errorStamp,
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
  const root = accessOf(
    (form as Partial<FormStore<unknown>>).field?.('') ??
      fail('useFormState', 'the result of useFormStore', form),
    'useFormState',
  );
  const snapshot = useSnapshot(root, snapshotOf);
  return useMemo(() => {
    const { model, errorStamp, ...flags } = snapshot;
    return { errors: errorsOf<T>(model), ...flags };
  }, [snapshot]);
}
