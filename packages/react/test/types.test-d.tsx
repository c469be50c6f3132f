import { optic } from '@optics/core';
import { numberText, optionalText } from '@optics/core/text';
import { expectTypeOf, test } from 'vitest';
import { z } from 'zod';
import {
  lay,
  lensForProp,
  useField,
  useFieldList,
  useFocus,
  useForm,
  useFormStore,
  useFractalForm,
  useLensField,
  useLensState,
  zodResolver,
  type Field,
  type FieldError,
} from '../src/index.js';

interface Part {
  name: string;
  grams: number | null;
  made: Date;
  sheet: File | null;
  parts: Part[];
  maker?: { town: string };
}
const defaultValues = {} as Part;

test('useForm', function useExample() {
  const form = useForm({ defaultValues, resolver: zodResolver(z.object({})) });
  expectTypeOf(form.getValue('parts[0].parts.1.parts[2].grams')).toEqualTypeOf<number | null>();
  expectTypeOf(form.getValue('maker.town')).toEqualTypeOf<string | undefined>();
  expectTypeOf(form.getValue()).toEqualTypeOf<Part>();
  expectTypeOf(form.getError('made')).toEqualTypeOf<FieldError | undefined>();
  expectTypeOf(form.formState.errors.parts?.[0]?.name?.message).toEqualTypeOf<string | undefined>();
  expectTypeOf(form.handleSubmit((values) => values.name)()).toEqualTypeOf<boolean>();
  form.array.insert('parts.0.parts', 0, defaultValues);
  void form.trigger(['name', 'parts.0']);
  return (
    <form onSubmit={form.handleSubmit(() => undefined)} action={form.handleSubmit(() => undefined)}>
      <input {...form.register(`parts[${1 as number}].name`)} onChange={form.onChange} />
      <select {...form.register('name')} />
      <textarea {...form.register('name')} />
      <form.Error for="name">{({ message }) => message}</form.Error>
      <button onClick={form.formState.reset} />
    </form>
  );
});

test('a schema gives its output, and a promise', function useExample() {
  const options = {
    defaultValues: { n: '' },
    schema: z.object({ n: z.string().transform(Number) }),
  };
  expectTypeOf(
    useForm(options).handleSubmit((values) =>
      expectTypeOf(values).toEqualTypeOf<{ n: number }>(),
    )(),
  ).toEqualTypeOf<Promise<boolean>>();
  useFormStore(options).handleSubmit((values) =>
    expectTypeOf(values).toEqualTypeOf<{ n: number }>(),
  );
  expectTypeOf(useFormStore({ defaultValues }).handleSubmit((part) => part.name)()).toEqualTypeOf<
    Promise<boolean>
  >();
});

test('fields', function useExample() {
  const form = useFormStore({ defaultValues });
  const [row] = useFieldList(form.field('parts')).rows;
  expectTypeOf(row?.field).toEqualTypeOf<Field<Part> | undefined>();
  expectTypeOf(form.field(optic<Part>().focus('parts[0].name'))).toEqualTypeOf<Field<string>>();
  const shaped: Field<{ title: string; when: Date }> = form
    .field('parts.0')
    .reshape({ title: 'name', when: optic<Part>().prop('made') });
  expectTypeOf(
    useField(shaped.focus('title'), { validate: (text) => !text.trim() && 'Empty' }).value,
  ).toEqualTypeOf<string>();
  expectTypeOf(useField({} as Field<number>, { convert: numberText() }).set).toEqualTypeOf<
    (value: number) => void
  >();
  const optional = {} as Field<number | undefined>;
  expectTypeOf(
    useField(optional, { convert: numberText(), whenEmpty: () => undefined }).value,
  ).toEqualTypeOf<number | undefined>();
  // @ts-expect-error -- it would write null
  useField(optional, { convert: optionalText(numberText()) });
  // @ts-expect-error -- the field is not optional
  useField({} as Field<number>, { whenEmpty: () => undefined });
});

test('lens state and fractal forms', function useExample() {
  const [, , useLens] = useLensState(defaultValues);
  expectTypeOf(useLens(...lensForProp('grams'))[0]).toEqualTypeOf<number | null>();
  expectTypeOf(useLens(optic<Part>().prop('name'))[0]).toEqualTypeOf<string>();
  expectTypeOf(useFocus(lay(defaultValues).focus('parts[0].name'))).toEqualTypeOf<
    string | undefined
  >();
  const [, , useParts] = useLensField(useFractalForm(defaultValues).useFormLens, 'parts');
  const [, , usePart] = useLensField(useParts, 0);
  const [name] = useLensField(usePart, 'name', (part, text) =>
    text === part.maker?.town ? 'Same' : null,
  );
  expectTypeOf(name.value).toEqualTypeOf<string>();
  expectTypeOf(name.error).toEqualTypeOf<string | null | undefined>();
  return <input {...name.props} onChange={name.onChange} />;
});

test('a list may be optional and nullable', () => {
  const useTags = (field: Field<string[] | null | undefined>) => useFieldList(field).append;
  expectTypeOf(useTags).returns.toEqualTypeOf<(row: string) => void>();
});

test('a record of numbers takes quoted keys', function useExample() {
  const form = useFormStore({ defaultValues: {} as { cart?: Record<number, { qty: number }> } });
  void form.setValue('cart["64"].qty', 2);
  void form.setValue(`cart["${64 as number}"].qty`, 2);
  expectTypeOf(form.getValue('cart["64"].qty')).toEqualTypeOf<number | undefined>();
  // @ts-expect-error -- it is no number
  form.getValue('cart["ab"].qty');
  // @ts-expect-error -- a missing list would become a record
  useFormStore({ defaultValues }).getValue('parts["0"]');
});

test('control, errors and rowKey', function useExample() {
  const { control, errors } = useField(
    useFormStore({ defaultValues, rowKey: 'name' }).field('made'),
  );
  expectTypeOf(control.value).toEqualTypeOf<Date>();
  expectTypeOf(control.onChange).parameters.toEqualTypeOf<[Date]>();
  expectTypeOf(errors).toEqualTypeOf<readonly string[]>();
  return <button ref={control.ref} name={control.name} onBlur={control.onBlur} />;
});
