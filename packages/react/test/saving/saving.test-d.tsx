import { expectTypeOf, test } from 'vitest';
import { z } from 'zod';
import {
  useConflicts,
  useDraft,
  useForm,
  useFormStore,
  useSave,
  type FormConflict,
} from '../../src/index.js';

const schema = z.object({
  price: z.string().transform(Number),
  cards: z.array(z.object({ number: z.string() })),
});
const defaultValues: z.input<typeof schema> = { price: '', cards: [] };

test('send gets the values and the output, and save fits a form and a button', () => {
  function Page() {
    const form = useFormStore({ defaultValues, schema });
    const { save } = useSave(form, {
      send({ values, output, changes, accept }) {
        expectTypeOf(values.price).toEqualTypeOf<string>();
        expectTypeOf(output.price).toEqualTypeOf<number>();
        expectTypeOf(changes.price).toEqualTypeOf<string | undefined>();
        // @ts-expect-error -- an answer has the shape of the values
        accept(output);
      },
    });
    // @ts-expect-error -- and so has the data
    useSave(form, { send: () => undefined, data: { price: 1 } });
    expectTypeOf(save()).toEqualTypeOf<Promise<boolean>>();
    return (
      <form action={save} onSubmit={save}>
        <button onClick={save} />
      </form>
    );
  }
  expectTypeOf(Page).toBeFunction();
});

test('omit takes paths of the values, and useConflicts a form or a field', () => {
  function usePage(paths: string[]) {
    const [form, store] = [useForm({ defaultValues }), useFormStore({ defaultValues })];
    useDraft(form, { key: 'k', omit: ['price', 'cards[*].number'] });
    useDraft(store, { key: null, omit: paths });
    // @ts-expect-error -- a misspelt path would store the secret
    useDraft(store, { key: 'k', omit: ['cards[*].numbr'] });
    const order = useFormStore<{ pay: ({ card: string } | { iban: string })[] }>({
      defaultValues: { pay: [] },
    });
    useDraft(order, { key: 'k', omit: ['pay[*].card'] });
    // @ts-expect-error -- no member of the union has it
    useDraft(order, { key: 'k', omit: ['pay[*].cart'] });
    return [useConflicts(form), useConflicts(store), useConflicts(store.field('price'))];
  }
  expectTypeOf(usePage).returns.toEqualTypeOf<(readonly FormConflict[])[]>();
});
