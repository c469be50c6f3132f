import { expectTypeOf, test } from 'vitest';
import useFormByDefault, {
  useField,
  useFieldValue,
  useForm,
  useFormState,
  useFormStore,
  type Changes,
  type Field,
  type FieldError,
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

test('handleSubmit can be called on a union of forms', function useExample() {
  const forms = [useFormStore({ defaultValues }), useFormStore({ defaultValues: { name: 0 } })];
  forms[0]?.handleSubmit(({ name }) => expectTypeOf(name).toEqualTypeOf<string | number>());
});

test('handleSubmit is a callback for map, and can be wrapped', function useExample() {
  const form = useFormStore({ defaultValues });
  const handlers = [(order: Order) => order.name].map(form.handleSubmit);
  expectTypeOf(handlers).toEqualTypeOf<ReturnType<typeof form.handleSubmit>[]>();

  const logged: typeof form.handleSubmit = (onValid, onInvalid) =>
    form.handleSubmit(onValid, (errors) => onInvalid?.(errors));
  const passing: typeof logged = (...args) => logged(...args);
  expectTypeOf(passing).toEqualTypeOf(form.handleSubmit);
  expectTypeOf<Parameters<typeof passing>[1]>().toExtend<
    ((errors: never) => unknown) | undefined
  >();
});
