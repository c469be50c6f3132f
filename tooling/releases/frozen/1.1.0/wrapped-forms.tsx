// Code that takes a form or its `handleSubmit` from elsewhere, and so depends on their exact types.
import { useForm, useFormStore, type Form, type FormStore } from '@optics/react';
import { readForm } from '@optics/react/server';
import { useCallback } from 'react';
import * as yup from 'yup';

type Batch = { fruit: string };
type Labelled = { fruit: string; label: string };
type HandleSubmit = FormStore<Batch>['handleSubmit'];

export const EitherForm = ({ form }: { form: FormStore<Batch> | FormStore<Labelled> }) => (
  <form onSubmit={form.handleSubmit(({ fruit }) => fruit.trim())} />
);

export const EitherHook = ({ form }: { form: Form<Batch> | FormStore<Batch> }) => (
  <form
    onSubmit={form.handleSubmit(
      ({ fruit }) => fruit.trim(),
      (errors) => errors.fruit?.message,
    )}
  />
);

export const watched = <T,>(form: FormStore<T>): FormStore<T> => ({
  ...form,
  handleSubmit: (onValid, onInvalid) => form.handleSubmit(onValid, (errors) => onInvalid?.(errors)),
});

const logged =
  <Args extends unknown[], Result>(call: (...args: Args) => Result) =>
  (...args: Args) =>
    call(...args);

const submitWith = <Errors,>(
  handleSubmit: (onValid: () => void, onInvalid: (errors: Errors) => void) => unknown,
  onInvalid: (errors: Errors) => void,
) => handleSubmit(() => undefined, onInvalid);

export function useWrappers(form: FormStore<Batch>): HandleSubmit[] {
  const plain = (onValid: (batch: Batch) => unknown, onInvalid?: Parameters<HandleSubmit>[1]) =>
    form.handleSubmit(onValid, onInvalid);
  submitWith(form.handleSubmit, (errors) => errors.fruit?.message);
  return [
    plain,
    logged(form.handleSubmit),
    (...args) => plain(...args),
    (onValid, onInvalid = () => undefined) => form.handleSubmit(onValid, onInvalid),
    useCallback<HandleSubmit>((onValid) => form.handleSubmit(onValid), [form]),
  ];
}

const schema = yup.object({ jar: yup.object({ ml: yup.number().default(250) }) });
type Filling = yup.InferType<typeof schema>;
const options = { schema, defaultValues: { jar: {} } };
type Given = typeof options.defaultValues;

export const useSizes = (): number[] => [
  useFormStore(options).getValue().jar.ml,
  useFormStore<Given, Filling, Filling>(options).getValue().jar.ml,
  useForm<Given, Filling, Filling>(options).getValue().jar.ml,
];

const read = await readForm<Given, Filling, Filling>(new FormData(), options);
export const size: number = read.ok ? read.value.jar.ml : 0;
size.toFixed(); // => '250'
