import { numberText } from '@optics/core/text';
import { type } from 'arktype';
import * as v from 'valibot';
import { expectTypeOf, test } from 'vitest';
import * as yup from 'yup';
import { z } from 'zod';
import { readForm } from '../src/form/server/index.js';
import {
  useForm,
  useFormStore,
  type Field,
  type FormOptions,
  type FormStore,
} from '../src/index.js';

const schema = z.object({
  role: z.enum(['crew', 'guest']),
  age: z.number(),
  tags: z.array(z.string()),
  kit: z.array(z.object({ item: z.string(), sizes: z.array(z.number()) })),
  scores: z.record(z.string(), z.number()),
  note: z.string().optional(),
  made: z.date(),
});

test('a schema completes what the defaults leave open', function useExample() {
  const start = {
    role: 'crew',
    age: null,
    tags: [],
    kit: [{ item: '', sizes: [] }],
    scores: {},
    made: new Date(),
  };
  interface Values {
    role: string;
    age: number | null;
    tags: string[];
    kit: { item: string; sizes: number[] }[];
    scores: Record<string, number>;
    note?: string | undefined;
    made: Date;
  }
  expectTypeOf(useForm({ schema, defaultValues: start }).getValue()).toEqualTypeOf<Values>();
  const form = useFormStore({
    schema,
    defaultValues: { ...start, tags: [], kit: [] },
    resolver: ({ tags }) => ({ tags: tags[0]?.trim() }),
    mode: 'onBlur',
  });
  expectTypeOf(form.getValue()).toEqualTypeOf<Values>();
  form.handleSubmit((output) => expectTypeOf(output).toEqualTypeOf<z.output<typeof schema>>());
});

test('so do valibot, yup and ArkType', function useExample() {
  const defaultValues = { tags: [] };
  const [valibot, fromYup, ark] = [
    useFormStore({ defaultValues, schema: v.object({ tags: v.array(v.string()) }) }),
    useFormStore({
      defaultValues,
      schema: yup.object({
        tags: yup.array(yup.string().required()).required(),
        size: yup.number().default(1),
      }),
    }),
    useFormStore({ defaultValues, schema: type({ tags: 'string[]' }) }),
  ];
  expectTypeOf(valibot.getValue('tags')).toEqualTypeOf<string[]>();
  expectTypeOf(fromYup.getValue('tags')).toEqualTypeOf<string[]>();
  expectTypeOf(ark.getValue('tags')).toEqualTypeOf<string[]>();
});

test("the keys of a union's other members are optional", function useExample() {
  const schema = z.object({
    payment: z.discriminatedUnion('by', [
      z.object({ by: z.literal('card'), limit: z.number() }),
      z.object({ by: z.literal('bank'), iban: z.string() }),
    ]),
  });
  const defaultValues = { payment: { by: 'card', limit: null, isOpen: true } };
  expectTypeOf(useFormStore({ schema, defaultValues }).getValue('payment')).toEqualTypeOf<{
    by: string;
    limit: number | null;
    isOpen: boolean;
    iban?: string;
  }>();

  const flat = { payment: { by: 'card', limit: 0, iban: '' } };
  expectTypeOf(useFormStore({ schema, defaultValues: flat }).getValue()).toEqualTypeOf(flat);
  const neither = useFormStore({ schema, defaultValues: { payment: { by: 'card' } } });
  expectTypeOf(neither.getValue('payment')).toEqualTypeOf<{
    by: string;
    limit?: number;
    iban?: string;
  }>();
});

test('a required key that the defaults lack is optional', function useExample() {
  const schema = z.object({ a: z.string(), rows: z.array(z.object({ n: z.number() })) });
  const form = useFormStore({ schema, defaultValues: { rows: [] } });
  expectTypeOf(form.getValue()).toEqualTypeOf<{ rows: { n: number }[]; a?: string }>();
  form.handleSubmit((output) => expectTypeOf(output.a).toEqualTypeOf<string>());
  expectTypeOf(
    useForm({ schema, defaultValues: { a: '', rows: [{ m: 1 }] } }).getValue('rows'),
  ).toEqualTypeOf<{ m: number; n?: number }[]>();
  useForm({ schema, defaultValues: {} as Partial<z.input<typeof schema>> });
  useForm({ schema, defaultValues: {} as Record<string, unknown> });
  useForm({ schema, defaultValues: { a: 1, rows: 'none', extra: true } });
});

test('so is one with a fallback', function useExample() {
  const defaultValues = { a: '' };
  const caught = z.object({ a: z.string(), size: z.number().catch(1) });
  const withFallback = v.object({ a: v.string(), size: v.fallback(v.number(), 1) });
  useFormStore({ schema: caught, defaultValues }).reset({ a: 'b' });
  expectTypeOf(useForm({ schema: withFallback, defaultValues }).getValue()).toEqualTypeOf<{
    a: string;
    size?: number;
  }>();
});

test('so are all those of an empty object, except under yup', function useExample() {
  const schema = z.object({ home: z.object({ town: z.string() }) });
  expectTypeOf(
    useFormStore({ schema, defaultValues: { home: {} } }).getValue('home'),
  ).toEqualTypeOf<{ town?: string }>();
  useForm({ schema, defaultValues: {} }).reset({});

  const sized = yup.object({ size: yup.number().default(1) });
  expectTypeOf(
    useFormStore({ schema: sized, defaultValues: {} }).getValue('size'),
  ).toEqualTypeOf<number>();
  type Sized = yup.InferType<typeof sized>;
  expectTypeOf(
    useFormStore<object, Sized, Sized>({ schema: sized, defaultValues: {} }).getValue('size'),
  ).toEqualTypeOf<number>();
});

test('an empty record has no key to make optional', function useExample() {
  const schema = z.object({
    byName: z.record(z.string(), z.number()),
    byYear: z.record(z.number(), z.number()),
  });
  expectTypeOf(
    useFormStore({ schema, defaultValues: { byName: {}, byYear: {} } }).getValue(),
  ).toEqualTypeOf<{ byName: Record<string, number>; byYear: Record<number, number> }>();
});

test('a form whose defaults lack a key still fits their type', function useExample() {
  type Draft = { home: { town: string } };
  const schema = z.object({ home: z.object({ town: z.string(), zip: z.string() }), n: z.number() });
  const form = useFormStore({ schema, defaultValues: {} as Draft });
  expectTypeOf(form).toExtend<FormStore<Draft, z.output<typeof schema>>>();
  expectTypeOf(form.field('home')).toExtend<Field<Draft['home']>>();
});

test('readForm takes such defaults too', async () => {
  const schema = z.object({ a: z.string(), n: z.number() });
  const result = await readForm(new FormData(), { schema, defaultValues: { a: '' } });
  if (!result.ok) expectTypeOf(result.error.values).toEqualTypeOf<{ a: string; n?: number }>();
});

test('annotated, recursive and generic defaults keep their type', function useExample() {
  interface Tree {
    name: string;
    kids: Tree[];
  }
  interface Draft {
    name: string | null;
    kids: Draft[];
  }
  const tree = {} as z.ZodType<Tree, Tree>;
  const draft = useFormStore({ schema: tree, defaultValues: {} as Draft });
  expectTypeOf(draft).toEqualTypeOf<FormStore<Draft, Tree>>();
  expectTypeOf(
    useFormStore<Draft, Tree>({ schema: tree, defaultValues: {} as Draft }),
  ).toEqualTypeOf(draft);

  const useAny = <T,>(schema: z.ZodType<T, T>, defaultValues: T): FormStore<T> =>
    useFormStore({ schema, defaultValues });
  const useSome = <T extends { a: string }>(defaultValues: T): FormStore<T, { a: string }> =>
    useFormStore({ schema: z.object({ a: z.string() }), defaultValues });
  const useBoxed = <T,>(a: T): Field<T> =>
    useFormStore({ schema: z.object({ a: z.string() }), defaultValues: { a } })
      .field('')
      .prop('a');
  const useSchema = <S extends z.ZodType>(schema: S, defaultValues: z.input<S>) =>
    useForm({ schema, defaultValues }).reset(defaultValues);
  const usePassing = <T, Output>(options: FormOptions<T, Output>): FormStore<T, Output> =>
    useFormStore(options);
  void [useAny, useSome, useBoxed, useSchema, usePassing];
});

test('readForm gives the output, or what a form starts from', async () => {
  const schema = z.object({
    lines: z.array(z.object({ price: z.number() })),
    fee: z.number().transform(String),
  });
  const defaultValues = { lines: [], fee: null };
  const convert = { 'lines[*].price': numberText(), fee: numberText() };
  const result = await readForm(new FormData(), { defaultValues, schema, convert });
  if (result.ok) return expectTypeOf(result.value).toEqualTypeOf<z.output<typeof schema>>();
  const { values, errors } = result.error;
  expectTypeOf(values).toEqualTypeOf<{ lines: { price: number }[]; fee: number | null }>();
  void (() =>
    function useAgain() {
      return useFormStore({ schema, defaultValues: values, errors });
    });

  const plain = await readForm(
    {},
    { defaultValues: { by: {} as Record<string, number> }, convert: { 'by[*]': numberText() } },
  );
  if (plain.ok) expectTypeOf(plain.value.by).toEqualTypeOf<Record<string, number>>();
});

test('an instance keeps its class', function useExample() {
  class Boat {
    name = '';
    protected readonly id = 1;
  }
  const schema = z.object({ name: z.string(), nick: z.string().optional() });
  expectTypeOf(
    useFormStore({ schema, defaultValues: new Boat() }).getValue(),
  ).toEqualTypeOf<Boat>();
});
