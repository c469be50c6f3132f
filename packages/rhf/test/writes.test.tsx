import { act, configure, renderHook } from '@testing-library/react';
import { useEffect } from 'react';
import { useController, useFieldArray as useOriginalFieldArray, useForm } from 'react-hook-form';
import { describe, expect, onTestFinished, test } from 'vitest';
import { z } from 'zod';
import { useLens as useCompatLens } from '../src/compat/index.js';
import { useFieldArray, useLens, useLensValue } from '../src/index.js';
import { input, mountForm, Text, type } from './support.js';

const bare = (defaults, options?) => mountForm(useLens, defaults, () => ({}), options);

describe.each([
  ['our hook', useFieldArray],
  ["React Hook Form's hook", useOriginalFieldArray],
])('a write from above, with %s', (_, useList) => {
  const lines = (count) => Array.from({ length: count }, (_, n) => ({ item: `i${n}`, total: 0 }));
  const mount = (count = 2) =>
    mountForm(useLens, { order: { lines: lines(count) } }, function useBody(lens) {
      const list = lens.focus('order.lines');
      const { fields } = useList(list.interop());
      return {
        fields,
        view: list.map(fields, (row, key) => <Text key={key} lens={row.focus('item')} />),
      };
    });
  const edit = ({ now }, change) =>
    act(() => now().lens.update(({ order }) => ({ order: { lines: change(order.lines) } })));

  test('that reverses a list shows in its fields', () => {
    const form = mount();
    edit(form, (rows) => rows.toReversed());
    expect(form.now().fields.map(({ item }) => item)).toEqual(['i1', 'i0']);
  });

  test("that changes an input's value keeps the input", () => {
    const form = mount();
    const element = input('order.lines.1.item');
    edit(form, ([first, second]) => [first, { ...second, item: 'rope' }]);
    expect([element.isConnected, element.value]).toEqual([true, 'rope']);
  });

  test('that changes a value with no input shows in its fields', () => {
    const form = mount();
    const element = input('order.lines.1.item');
    edit(form, ([first, second]) => [first, { ...second, total: 7 }]);
    expect(form.now().fields[1].total).toBe(7);
    expect(element.isConnected).toBe(useList === useFieldArray);
  });

  test('leaves the cursor where it is, however many rows it edits', () => {
    const form = mount(60);
    const element = input('order.lines.1.item');
    element.focus();
    edit(form, (rows) => rows.map((row) => ({ ...row, total: 7 })));
    expect(document.activeElement === element).toBe(true);
    expect(form.now().lens.focus('order.lines.59.total').get()).toBe(7);
  });

  test('a lens one past the end adds a row', () => {
    const { now } = mount();
    act(() => now().lens.focus('order.lines.2').set({ item: 'rope', total: 1 }));
    expect(input('order.lines.2.item').value).toBe('rope');
  });

  test('that makes one row equal another is no move', () => {
    const form = mount();
    const element = input('order.lines.0.item');
    edit(form, (rows) => rows.map((row, index) => ({ ...row, item: `i${index + 1}` })));
    expect([element.isConnected, element.value]).toEqual([true, 'i1']);
  });
});

describe('our useFieldArray', () => {
  const mount = (rows, onMount?) => {
    function Child({ lens }) {
      useEffect(() => void onMount?.(lens), [lens]);
      return null;
    }
    return mountForm(useLens, { rows, n: 0 }, function useBody(lens, options) {
      const { fields } = useFieldArray({ ...lens.focus('rows').interop(), ...options });
      return { fields, view: <Child lens={lens} /> };
    });
  };

  test('a write that would leave a gap is refused', () => {
    expect(() => mount([]).now().lens.focus('rows.1.a').set(1)).toThrow(
      'set at rows.1.a would leave a gap in a field array of 0 rows',
    );
  });

  test("writes in a child's first effect build on one another", () => {
    // A second run of the effect would hide a fault in the first.
    configure({ reactStrictMode: false });
    onTestFinished(() => configure({ reactStrictMode: true }));
    const { now } = mount([], (lens) => {
      for (const name of ['rows.0.a', 'rows.0.b', 'rows.1.a']) lens.focus(name).set(1);
      for (const step of [1, 2]) lens.update((values) => ({ ...values, n: values.n + step }));
    });
    expect(now().form.getValues()).toEqual({ rows: [{ a: 1, b: 1 }, { a: 1 }], n: 3 });
  });

  test("an edit in a child's first effect shows in fields", () => {
    const { now } = mount([{ a: 0 }], (lens) => lens.set({ rows: [{ a: 7 }], n: 0 }));
    expect(now().fields[0].a).toBe(7);
  });

  test('a write straight after reset shows in fields', () => {
    const { now } = mount([{ a: 1 }, { a: 2 }]);
    act(() => (now().form.reset(), now().lens.set({ rows: [{ a: 3 }], n: 0 })));
    expect(now().fields.map(({ a }) => a)).toEqual([3]);
  });

  test('a write inside a row does not render the list, and one from above keeps other rows', () => {
    const { now, renders } = mount([{ a: 1 }, { a: 2 }]);
    const [count, [, second]] = [renders.length, now().fields];
    act(() => now().lens.focus('rows.0.a').set(5));
    act(() =>
      now()
        .lens.focus('rows.0')
        .reflect((row) => ({ b: row.focus('a') }))
        .set({ b: 6 }),
    );
    expect(renders).toHaveLength(count);

    act(() => now().lens.set({ rows: [{ a: 7 }, { a: 2 }], n: 0 }));
    expect([now().fields[0].a, now().fields[1] === second]).toEqual([7, true]);
  });

  test('an edited row is disabled with its list', () => {
    const { now, rerender } = mount([{ a: 1 }]);
    act(() => now().lens.set({ rows: [{ a: 7 }], n: 0 }));
    rerender({ disabled: true });
    expect(now().fields[0]).toMatchObject({ a: 7, disabled: true });
  });
});

test.each([
  ['a key with a dot', { hosts: { 'a.com': 1 } }, { hosts: { 'a.com': 2 } }],
  ['an empty key', { hosts: { '': 1 } }, { hosts: { '': 2 } }],
  ['a key named prototype', { cars: { prototype: 1 } }, { cars: { prototype: 2 } }],
  ['keys that go', { a: 1, b: { c: 1, d: 1 } }, { b: { c: 1 } }],
])('the values are exactly what was set: %s', (_, before, after) => {
  const { now } = bare(before);
  act(() => now().lens.set(after));
  expect(now().form.getValues()).toStrictEqual(after);
});

test('parts of the form can change places', () => {
  const { now } = bare({ a: { n: 1 }, b: { n: 2 }, c: null });
  act(() => now().lens.update(({ a, b }) => ({ a: b, b: a, c: a })));
  expect(now().form.getValues()).toEqual({ a: { n: 2 }, b: { n: 1 }, c: { n: 1 } });
});

test('an instance that differs only in a private field is stored', () => {
  class Price {
    currency = 'EUR';
    #cents;
    constructor(cents) {
      this.#cents = cents;
    }
    get cents() {
      return this.#cents;
    }
  }
  const { now } = bare({ price: new Price(1) });
  act(() => now().lens.set({ price: new Price(2) }));
  expect(now().form.getValues().price.cents).toBe(2);
});

test('an input that holds a whole list hears of a change in it', () => {
  const { now } = mountForm(useLens, { days: ['mon', 'tue'] }, function useBody(lens) {
    return useController(lens.focus('days').interop());
  });
  act(() => now().lens.set({ days: ['mon', 'wed'] }));
  expect(now().field.value).toEqual(['mon', 'wed']);
});

test('validation waits for all of a write', async () => {
  const schema = z
    .object({ from: z.number(), to: z.number() })
    .refine(({ from, to }) => from < to, { path: ['from'] });
  const { now } = bare({ from: 1, to: 2 }, { schema });
  const errorAfter = async (values) => {
    await act(async () => now().lens.set(values, { shouldValidate: true }));
    return now().form.getFieldState('from').invalid;
  };
  expect([await errorAfter({ from: 5, to: 6 }), await errorAfter({ from: 9, to: 8 })]).toEqual([
    false,
    true,
  ]);
});

const looped = { rows: [] };
looped.rows.push(looped);

test('a value may hold one object twice', () => {
  const { now } = bare({ n: 1 });
  const shared = { kg: 1 };
  act(() => now().lens.focus('n').set([shared, shared]));
  expect(now().form.getValues()).toEqual({ n: [{ kg: 1 }, { kg: 1 }] });
});

test.each([
  [(lens) => lens.focus('n').set(looped), 'at n cannot store a value that contains itself'],
  [(lens) => lens.set({ n: looped, 'a.com': 1 }), 'cannot store a value that contains itself'],
  [(lens) => lens.set({ n: 2, 'a.com': 2 }), 'cannot name the top-level key "a.com"'],
  [(lens) => lens.set({ n: 2 }), 'cannot name the top-level key "a.com"'],
  [
    (lens) => lens.focus('cars.constructor').set(1),
    'at cars.constructor has a name that React Hook Form ignores',
  ],
  [
    (lens) => lens.focus('n').set(JSON.parse('{"__proto__":{"x":1}}')),
    'cannot store the key __proto__',
  ],
  [(lens) => lens.set(null), 'expected an object as the values of the whole form, found null'],
])('a write that React Hook Form cannot express is refused whole: %#', (write, message) => {
  const { now } = bare({ n: 1, 'a.com': 1 });
  expect(() => write(now().lens)).toThrow(message);
  expect(now().form.getValues()).toEqual({ n: 1, 'a.com': 1 });
});

test('a shape of two forms has no value', () => {
  const { result } = renderHook(() => [useCompatLens(useForm()), useCompatLens(useForm())]);
  const [one, two] = result.current;
  const mixed = one.reflect(({ a }) => ({ a, b: two.focus('b') }));
  expect(() => mixed.set({ a: 1, b: 2 })).toThrow('set cannot take a shape of two forms');
  expect(() => mixed.get()).toThrow('get cannot take a shape of two forms');
  act(() => mixed.focus('b').set(2));
  expect([one.get(), two.get()]).toEqual([{}, { b: 2 }]);
});

test.each(['name', 'home', 'rows.1'])(
  'useLensValue on %s ignores names that begin alike',
  (path) => {
    const defaults = {
      name: 'a',
      nameKana: '',
      home: { town: 'b' },
      homePort: '',
      rows: Array(11).fill('c'),
    };
    const others = ['nameKana', 'homePort', 'rows.10'];
    const { now, renders } = mountForm(useLens, defaults, function useBody(lens) {
      return {
        value: useLensValue(lens.focus(path)),
        view: others.map((name) => <Text key={name} lens={lens.focus(name)} />),
      };
    });
    const count = renders.length;
    for (const name of others) type(name, 'typed');
    expect(renders).toHaveLength(count);

    act(() => now().lens.focus('home.town').set('x'));
    act(() => now().lens.update((values) => ({ ...values, name: 'x', rows: ['x', 'x'] })));
    expect(JSON.stringify(now().value)).toContain('"x"');
  },
);

test('setValueAs is applied once, though validation sets the value again', async () => {
  const { now } = bare({ cents: 0, note: '' });
  now().form.register('cents', { setValueAs: (euros) => euros * 100 });
  await act(async () => now().lens.set({ cents: 5, note: 'n' }, { shouldValidate: true }));
  expect(now().form.getValues('cents')).toBe(500);
});

test('a top-level key that goes also leaves watchers and isDirty', () => {
  const { now } = mountForm(
    function useDirtyLens(form) {
      void form.formState.isDirty;
      return useLens(form);
    },
    { a: 1 },
    function useBody(lens) {
      return { value: useLensValue(lens) };
    },
  );
  for (const values of [{ a: 1, b: 2 }, { a: 1 }])
    act(() => now().lens.set(values, { shouldDirty: true }));
  expect([now().value, now().form.formState.isDirty]).toStrictEqual([{ a: 1 }, false]);
});

test('useLensValue has the keys of a record in the order of the form', () => {
  const { now } = mountForm(useLens, { rank: { a: 1, b: 2 } }, function useBody(lens) {
    return { value: useLensValue(lens.focus('rank')) };
  });
  act(() => now().form.reset({ rank: { b: 2, a: 1 } }));
  expect(Object.keys(now().value)).toEqual(['b', 'a']);
});
