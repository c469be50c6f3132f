// A hand-written value of each record type that is new in react and rhf, or that gained a member.
import { lay } from '@optics/core/store';
import {
  useField,
  useFormStore,
  type Changes,
  type FieldOptions,
  type FieldState,
  type FocusRow,
  type FormOptions,
  type FormState,
  type FormStore,
  type Save,
} from '@optics/react';
import type { Refusal } from '@optics/react/server';
import type { LensInteropTransformerBinding } from '@optics/rhf/compat';
import { renderToString } from 'react-dom/server';
import { useForm as useHookForm } from 'react-hook-form';
import * as yup from 'yup';

type Batch = { fruit: string; jars: { sku: string }[] };
const defaultValues: Batch = { fruit: 'quince', jars: [] };
const ignore = () => undefined;

export const changes: Changes<Batch> = { jars: [{ sku: 'a' }] };
export const row: FocusRow<Batch, number> = { key: 1, focus: lay(defaultValues) };
export const save: Save<Batch> = {
  defaults: defaultValues,
  values: defaultValues,
  accept: ignore,
  refuse: ignore,
};

export const formState: FormState<Batch> = {
  errors: { root: { type: 'manual', message: 'Closed' } },
  isValid: false,
  isTouched: false,
  isDirty: false,
  hadError: true,
  isSubmitting: false,
  submitCount: 1,
  isSubmitSuccessful: false,
  isValidating: false,
  canUndo: false,
  canRedo: false,
};

export const fieldState: FieldState<string> = {
  value: 'quince',
  error: undefined,
  errors: [],
  warning: undefined,
  touched: false,
  dirty: false,
  validating: false,
  set: ignore,
  props: { name: 'fruit', value: 'quince', onChange: ignore, onBlur: ignore, ref: ignore },
  control: { name: 'fruit', value: 'quince', onChange: ignore, onBlur: ignore, ref: ignore },
  errorProps: { id: 'fruit-error', role: 'alert' },
};

const refusal: Refusal<Batch> = {
  values: defaultValues,
  errors: { fruit: ['Gone'], root: 'Closed' },
};
const options: FormOptions<Batch> = {
  defaultValues: refusal.values,
  rowKey: 'sku',
  errors: refusal.errors,
};
/** A wrapper reads the options as the types that they had. */
const keyOf = ({ rowKey = 'id' }: FormOptions<Batch>) => rowKey.toUpperCase();
keyOf(options); // => 'SKU'

/** A form with one command replaced, as a wrapper that logs would make. */
const withLog = (form: FormStore<Batch>): FormStore<Batch> => ({
  ...form,
  handleSubmit: (onValid, onInvalid) => form.handleSubmit(onValid, (errors) => onInvalid?.(errors)),
});

function Mocks() {
  const form = withLog(useFormStore(options));
  const fieldOptions: FieldOptions<string> = { deps: [form.field('jars')] };
  const sized = useFormStore({
    schema: yup.object({ size: yup.number().default(1) }),
    defaultValues: {},
  });
  const readSize = (): number => sized.getValue('size');

  const { control } = useHookForm({ defaultValues });
  const binding: LensInteropTransformerBinding<Batch, 'jars'> = {
    control,
    name: '__LENS_VALUE__',
    getTransformer: (stored) => stored as never,
    setTransformer: (shown) => shown as never,
  };
  return [
    useField(form.field('fruit'), fieldOptions).error,
    typeof readSize,
    typeof binding,
  ].join();
}
renderToString(<Mocks />); // => 'Gone,function,object'
