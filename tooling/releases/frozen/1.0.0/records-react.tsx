// A hand-written value of each record type of react, as a mock in a user's test would be.
import {
  useField,
  useForm,
  useFormStore,
  useFractalForm,
  useLensState,
  type ArrayCommands,
  type FieldError,
  type FieldList,
  type FieldOptions,
  type FormErrors,
  type FormOptions,
  type FractalField,
  type FractalForm,
  type FractalState,
  type GivenErrors,
  type InputProps,
  type LensTriple,
  type Validator,
} from '@optics/react';
import { integerText } from '@optics/core/text';
import { renderToString } from 'react-dom/server';
import { z } from 'zod';

type Batch = { fruit: string; jars: { grams: number }[] };
const defaultValues: Batch = { fruit: 'quince', jars: [{ grams: 250 }] };
const ignore = () => undefined;

const error: FieldError = { type: 'too_small', message: 'Fill it' };
const errors: FormErrors<Batch> = { fruit: error, jars: [undefined, { grams: error }] };
const givenErrors: GivenErrors = { fruit: 'Pick one', 'jars[0].grams': error, jars: [{}] };

const fewestOptions: FormOptions<Batch> = { defaultValues };
const allOptions: FormOptions<Batch, { fruit: string }> = {
  defaultValues,
  schema: z.object({ fruit: z.string() }),
  mode: 'onBlur',
  resolver: ({ fruit }) => (fruit ? givenErrors : errors),
  debounce: 100,
  shouldFocusError: true,
};

const positive: Validator<number> = (grams, { values, signal }) =>
  Boolean(values) && !signal.aborted && grams <= 0 && 'Fill it';
const noFieldOptions: FieldOptions<number> = {};
const allFieldOptions: FieldOptions<number> = {
  validate: positive,
  warn: async (grams) => grams > 900 && 'Heavy',
  debounce: 100,
  convert: integerText('en'),
};

const fewestProps: InputProps = {
  name: 'a',
  value: '',
  onChange: ignore,
  onBlur: ignore,
  ref: ignore,
};
const allProps: InputProps = {
  ...fewestProps,
  checked: true,
  'aria-invalid': true,
  'aria-describedby': 'a-error',
};

export const commands: ArrayCommands<Batch> = {
  append: ignore,
  prepend: ignore,
  insert: ignore,
  remove: ignore,
  swap: ignore,
  move: ignore,
  clear: ignore,
};

const state: FractalState<Batch> = {
  value: defaultValues,
  error: { fruit: 'Pick one' },
  touched: true,
};
export const fractalField: FractalField<string> = {
  value: 'quince',
  error: null,
  touched: false,
  onChange: ignore,
  onBlur: ignore,
  props: allProps,
};

function Mocks() {
  const form = useFormStore(allOptions);
  const grams = form.field('jars[0].grams');
  const list: FieldList<{ grams: number }> = {
    rows: [{ key: 'first', field: form.field('jars[0]') }],
    error: undefined,
    append: ignore,
    prepend: ignore,
    insert: ignore,
    remove: ignore,
    swap: ignore,
    move: ignore,
    clear: ignore,
  };

  const [, , useLens] = useLensState(1);
  const triple: LensTriple<number> = [1, ignore, useLens];

  const real = useFractalForm(defaultValues);
  const fractal: FractalForm<Batch> = {
    form: state,
    value: defaultValues,
    error: { jars: [{ grams: 'Fill it' }] },
    touched: { fruit: true },
    setForm: ignore,
    setValues: ignore,
    setErrors: ignore,
    setTouched: ignore,
    useFormLens: real.useFormLens,
    useValuesLens: real.useValuesLens,
    useErrorsLens: real.useErrorsLens,
    useTouchedLens: real.useTouchedLens,
  };

  return [
    useForm({ ...fewestOptions, schema: undefined }).getValue('fruit'),
    useField(grams, noFieldOptions).value,
    useField(grams, allFieldOptions).props.value,
    list.rows.length,
    triple[0],
    fractal.value.fruit,
  ].join();
}
renderToString(<Mocks />); // => 'quince,250,250,1,1,quince'
