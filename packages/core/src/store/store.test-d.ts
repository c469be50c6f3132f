import { expectTypeOf, test } from 'vitest';
import { z } from 'zod';
import { fallibleIso, iso, ok, optic, type KeyPathValue } from '../index.js';
import {
  connectDevTools,
  derive,
  edit,
  lay,
  layOver,
  persist,
  undoable,
  type Focus,
  type ReadFocus,
  type StateSource,
} from './index.js';

type State = {
  rows: { name: string }[];
  owner?: { tags: string[] };
  pay: { by: 'cash' } | { by: 'card'; last4: string };
};
const store = lay({} as State);

test('a Focus has the type of its place', () => {
  expectTypeOf(store.using('rows').using(0).using('name')).toEqualTypeOf<Focus<string>>();
  expectTypeOf(store.focus('rows[0]').using('name')).toEqualTypeOf<Focus<string, undefined>>();
  expectTypeOf(store.focus(optic<State>().prop('rows')).get()).toEqualTypeOf<State['rows']>();
  expectTypeOf(store.focus(optic<State>().to((state) => state.rows.length))).toEqualTypeOf<
    ReadFocus<number>
  >();
  // @ts-expect-error -- a traversal is not one place
  store.focus('rows[*]');
  // @ts-expect-error -- misspelt
  store.focus('rwos');
});

test('key paths pass optional parents and unions', () => {
  expectTypeOf<KeyPathValue<State, 'rows.0.name'>>().toEqualTypeOf<string>();
  expectTypeOf<KeyPathValue<State, 'owner.tags[0]'>>().toEqualTypeOf<string | undefined>();
  expectTypeOf<KeyPathValue<State, 'pay.last4'>>().toEqualTypeOf<string | undefined>();
  expectTypeOf<KeyPathValue<State, 'pay.by'>>().toEqualTypeOf<'cash' | 'card'>();
});

test('derive takes the values of its focuses, absent ones included', () => {
  const name = store.focus('rows[0].name');
  const derived = derive([store.using('rows'), name, lay(2)], (rows, first, n) => {
    expectTypeOf([rows, first, n] as const).toEqualTypeOf<
      readonly [State['rows'], string | undefined, number]
    >();
    return rows.length * n;
  });
  expectTypeOf(derived).toEqualTypeOf<ReadFocus<number>>();
  expectTypeOf(derive([derived, name], (n) => [n]).get()).toEqualTypeOf<number[]>();
  expectTypeOf(derive([1, 2].map(lay), Math.max).get()).toEqualTypeOf<number>();
  // @ts-expect-error -- there is no second value
  derive([name], (first, second: number) => second);
});

test('the additions take any Focus, and no ReadFocus', () => {
  undoable(store.focus('rows[0]'));
  connectDevTools(store.focus('owner?.tags'));
  persist(store.focus('rows[0].name'), { key: 'k', storage: sessionStorage });
  // @ts-expect-error -- it cannot be written
  undoable(derive([], () => 1));
});

test("persist's options give the type of the focus", () => {
  const zoom = lay(1);
  persist(zoom, { key: 'k', schema: z.coerce.number(), migrate: async (old) => Number(old) });
  persist(zoom, { key: 'k', convert: iso<string, number>(Number, String) });
  const convert = fallibleIso(
    (text: string) => ok(Number(text)),
    (n) => ok(String(n)),
  );
  persist(zoom, { key: 'k', convert });
  // @ts-expect-error -- the schema gives text
  persist(zoom, { key: 'k', schema: z.string() });
  // @ts-expect-error -- the migration gives text
  persist(zoom, { key: 'k', migrate: String });
  // @ts-expect-error -- it converts to a number
  persist(lay(true), { key: 'k', convert });
});

test('migrate may return a member of a union of literals', () => {
  const look = lay<{ theme: 'light' | 'dark'; zoom: number }>({ theme: 'light', zoom: 1 });
  const saving = persist(look, {
    key: 'k',
    migrate: (old) => ({ theme: 'dark', zoom: Number(old) }),
  });
  expectTypeOf(saving.ready).toEqualTypeOf<Promise<void>>();
});

test('the listener of a StateSource gets a path', () => {
  const source = {} as StateSource<number>;
  source.subscribe((path) => expectTypeOf(path).toEqualTypeOf<readonly unknown[] | undefined>());
  source.subscribe((path?: readonly unknown[]) => path?.length);
  expectTypeOf(layOver(source)).toEqualTypeOf<Focus<number>>();
});

test('the parameter of layOver is a StateSource, and takes a store that passes its state', () => {
  type Source = Parameters<typeof layOver<number>>[0];
  const passOn = (source: Source): StateSource<number> => source;
  const subscribe = (listener: (state: number, previous: number) => void) => () => listener(1, 0);
  passOn({ get: () => 1, set: () => undefined, subscribe });
  expectTypeOf<Source['subscribe']>().toExtend<typeof subscribe>();
  // @ts-expect-error -- it takes no listener
  passOn({ get: () => 1, set: () => undefined, subscribe: (name: string) => () => name });
});

test('edit gives the type of its source, and its recipe a Focus on that', () => {
  const source: { readonly tags: readonly string[] } = { tags: [] };
  const next = edit(source, (root) => {
    expectTypeOf(root).toEqualTypeOf<Focus<typeof source>>();
    // @ts-expect-error -- a tag is text
    root.focus('tags[0]').set(1);
  });
  expectTypeOf(next).toEqualTypeOf<typeof source>();
  expectTypeOf(edit(1, (root) => root.set(2))).toEqualTypeOf<number>();
});
