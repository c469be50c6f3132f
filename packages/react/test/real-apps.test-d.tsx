import { numberText } from '@optics/core/text';
import { type } from 'arktype';
import * as v from 'valibot';
import { expectTypeOf, test } from 'vitest';
import * as yup from 'yup';
import { z } from 'zod';
import { readForm } from '../src/form/server/index.js';
import useFormByDefault, {
  useField,
  useFieldValue,
  useForm,
  useFormState,
  useFormStore,
  type Changes,
  type Field,
  type FieldError,
  type FormOptions,
  type FormStore,
} from '../src/index.js';

type Payment = { by: 'card'; last4: string } | { by: 'bank' | 'giro'; iban: string };
interface Order {
  name: string;
  payment: Payment;
  home: { town: string; since: Date };
  lines: { qty: number }[];
}
const defaultValues = {} as Order;

test('the default export is useForm', () => {
  expectTypeOf(useFormByDefault).toEqualTypeOf(useForm);
});

test('errors have the keys of every member of a union, and root', function useExample() {
  const { errors } = useForm({ defaultValues }).formState;
  expectTypeOf(errors.payment?.iban).toEqualTypeOf<FieldError | undefined>();
  expectTypeOf(errors.payment?.by).toEqualTypeOf<FieldError | undefined>();
  expectTypeOf(errors.root).toEqualTypeOf<FieldError | undefined>();
  // @ts-expect-error -- no member has it
  void errors.payment?.bic;

  const payment = useFormStore({ defaultValues: {} as Payment });
  expectTypeOf(useFormState(payment).errors.iban).toEqualTypeOf<FieldError | undefined>();
  payment.handleSubmit(console.log, (refused) => [refused.last4?.message, refused.root?.message]);

  const tree = useFormStore({ defaultValues: { root: { n: 1 } } });
  expectTypeOf(useFormState(tree).errors.root?.n).toEqualTypeOf<FieldError | undefined>();
});

test('trigger takes a step of a wizard', function useExample() {
  const { trigger } = useFormStore({ defaultValues });
  const steps = [['name'], ['home.town', 'lines'], ['payment.iban']] as const;
  void trigger(steps[1 as number]);
  void trigger(steps[1 as 0 | 1]);
  const form = useFormStore({ defaultValues });
  const path = 'name' as 'name' | 'home.town';
  expectTypeOf(form.field(path)).toEqualTypeOf<Field<string>>();
  form.setFocus(steps[1 as number]?.[0]);
  const misspelt = [['name'], ['home.twon', 'lines']] as const;
  // @ts-expect-error -- one of them is wrong
  void trigger(misspelt[1 as number]);
});

test('narrow, prop and useFieldValue', function useExample() {
  const form = useFormStore({ defaultValues });
  const payment = form.field('payment');
  expectTypeOf(payment.narrow('by', 'card').focus('last4')).toEqualTypeOf<Field<string>>();
  expectTypeOf(payment.narrow('by', 'giro').prop('iban')).toEqualTypeOf<Field<string>>();
  expectTypeOf(({} as Field<Payment | null>).narrow('by', 'card').prop('last4')).toEqualTypeOf<
    Field<string>
  >();
  // @ts-expect-error -- there is no such member
  payment.narrow('by', 'cash');

  const useName = <T extends { name: string }>(field: Field<T>): string =>
    useField(field.prop('name')).value;
  useName(form.field(''));

  expectTypeOf(useFieldValue(payment)).toEqualTypeOf<Payment>();
  expectTypeOf(useFieldValue(form.field('lines'), (lines) => lines.length)).toEqualTypeOf<number>();
  useField(form.field('name'), { deps: [payment, form.field('lines')] });
  // @ts-expect-error -- a path is no field
  useField(form.field('name'), { deps: ['payment'] });
});

test('the commands', function useExample() {
  const form = useFormStore({ defaultValues, errors: { root: 'Closed', 'lines[0].qty': ['Few'] } });
  expectTypeOf(form.getChanges()).toEqualTypeOf<Changes<Order>>();
  expectTypeOf(form.getChanges().home).toEqualTypeOf<{ town?: string; since?: Date } | undefined>();
  expectTypeOf(form.getChanges().lines).toEqualTypeOf<{ qty: number }[] | undefined>();
  form.subscribe('home.since', (since, { cause }) => {
    expectTypeOf(since).toEqualTypeOf<Date>();
    expectTypeOf(cause).toEqualTypeOf<'edit' | 'reset' | 'undo' | 'redo'>();
  });
  form.reset(defaultValues, { keepEdits: true });
  form.reset(defaultValues, true);
  form.setFocus();
  // @ts-expect-error -- misspelt
  form.setFocus('nmae');
  // @ts-expect-error -- misspelt
  form.resetField('nmae');
});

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
  // @ts-expect-error -- it is neither member
  useFormStore({ schema, defaultValues: { payment: { by: 'card' } } });
});

test('a required key must be there', function useExample() {
  const schema = z.object({ a: z.string(), rows: z.array(z.object({ n: z.number() })) });
  // @ts-expect-error -- `a` is missing
  useFormStore({ schema, defaultValues: { rows: [] } });
  // @ts-expect-error -- `n` is misspelt
  useForm({ schema, defaultValues: { a: '', rows: [{ m: 1 }] } });
  useForm({ schema, defaultValues: {} as Partial<z.input<typeof schema>> });
  useForm({ schema, defaultValues: {} as Record<string, unknown> });
  useForm({ schema, defaultValues: { a: 1, rows: 'none', extra: true } });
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
