import { act, render } from '@testing-library/react';
import { memo } from 'react';
import { FormProvider, useFieldArray as useOriginalFieldArray, useForm } from 'react-hook-form';
import { describe, expect, test, vi } from 'vitest';
import { useLens as useCompatLens } from '../src/compat/index.js';
import { useFieldArray } from '../src/compat/rhf.js';
import { useLens } from '../src/index.js';
import { input, mountForm, Text, type } from './support.js';

const row = (id, name) => ({ id, info: { name }, secret: `s${id}` });
const added = (name) => ({ info: { name } });

const mountList = (describe = ({ info }) => [{ label: info.focus('name') }], options?) =>
  mountForm(useCompatLens, { rows: [row(1, 'a'), row(2, 'b')] }, function useBody(lens) {
    const list = lens.focus('rows').reflect(describe);
    const array = useFieldArray({ ...list.interop(), ...options });
    const view = list.map(array.fields, (field, item, index) => (
      <p key={field[options?.keyName ?? 'id']}>
        <Text lens={item.focus('label')} />
        {options?.showSecrets && <Text lens={lens.focus(`rows.${index}.secret`)} />}
      </p>
    ));
    return { ...array, view };
  });

test.each([
  [
    'append',
    (it) => it.append([{ label: 'c' }, { label: 'd' }]),
    [row(1, 'a'), row(2, 'b'), added('c'), added('d')],
  ],
  ['prepend', (it) => it.prepend({ label: 'c' }), [added('c'), row(1, 'a'), row(2, 'b')]],
  ['insert', (it) => it.insert(1, { label: 'c' }), [row(1, 'a'), added('c'), row(2, 'b')]],
  ['replace', (it) => it.replace([{ label: 'c' }]), [added('c')]],
  ['replace with fields', (it) => it.replace(it.fields.toReversed()), [row(2, 'b'), row(1, 'a')]],
  ['update', (it) => it.update(1, { label: 'c' }), [row(1, 'a'), row(2, 'c')]],
  [
    'swap, then update',
    (it) => (it.swap(0, 1), it.update(0, { label: 'c' })),
    [row(2, 'c'), row(1, 'a')],
  ],
  [
    'move, then update',
    (it) => (it.move(1, 0), it.update(1, { label: 'c' })),
    [row(2, 'b'), row(1, 'c')],
  ],
  ['remove, then update', (it) => (it.remove(0), it.update(0, { label: 'c' })), [row(2, 'c')]],
])('%s stores rows under their real keys', async (_, operate, expected) => {
  const { now, submit } = mountList();
  act(() => void operate(now()));
  expect((await submit()).rows).toStrictEqual(expected);
});

test('update keeps a hidden field as it is now, not as it was', async () => {
  const { now, submit } = mountList(undefined, { showSecrets: true });
  type('rows.0.secret', 'typed');
  act(() => now().update(0, { label: 'c' }));
  expect((await submit()).rows[0]).toEqual({ ...row(1, 'c'), secret: 'typed' });
  expect(input('rows.0.info.name').value).toBe('c');
});

test.each(['id', 'key'])(
  "fields have React Hook Form's key as %s, and the stored id is never overwritten",
  async (keyName) => {
    const { now, submit, rerender } = mountList(
      ({ id, info }) => [{ id, ref: id, label: info.focus('name') }],
      { keyName },
    );
    const [first] = now().fields;
    expect(first).toEqual({ id: 1, ref: 1, label: 'a', [keyName]: expect.any(String) });
    rerender();
    expect(now().fields[0]).toBe(first);
    act(() => now().update(0, { ...first, label: 'c' }));
    expect((await submit()).rows[0]).toEqual(row(1, 'c'));
  },
);

test('a reshape can keep the rest of a row', async () => {
  const { now, submit } = mountList(({ info, ...rest }) => [
    { ...rest, label: info.focus('name') },
  ]);
  expect(now().fields[0]).toEqual({ id: expect.any(String), secret: 's1', label: 'a' });
  act(() => now().update(0, { ...now().fields[0], secret: 'new' }));
  act(() => now().append({ id: 3, secret: 's3', label: 'c' }));
  expect((await submit()).rows).toEqual([
    { ...row(1, 'a'), secret: 'new' },
    row(2, 'b'),
    row(3, 'c'),
  ]);
});

test('reshapes nest and repeat, down to what is submitted', async () => {
  const { now, submit } = mountForm(
    useLens,
    { decks: [{ cabins: [{ no: '1', beds: 2 }] }] },
    function useBody(lens) {
      const floors = lens
        .focus('decks')
        .reflect((deck) => [
          { rooms: deck.focus('cabins').reflect((cabin) => [{ name: cabin.focus('no') }]) },
        ])
        .reflect((floor) => [{ places: floor.focus('rooms') }]);
      const array = useFieldArray(floors.interop());
      return {
        ...array,
        view: floors.map(array.fields, (floor, key) => (
          <Text key={key} lens={floor.focus('places.0.name')} />
        )),
      };
    },
  );
  expect(now().fields[0].places).toEqual([{ name: '1' }]);
  act(() => now().update(0, { places: [{ name: '1a' }, { name: '1b' }] }));
  act(() => now().append({ places: [{ name: '2' }] }));
  type('decks.1.cabins.0.no', '2a');
  expect(await submit()).toEqual({
    decks: [{ cabins: [{ no: '1a', beds: 2 }, { no: '1b' }] }, { cabins: [{ no: '2a' }] }],
  });
});

test('typing in a reshaped list does not render its owner', () => {
  const { renders } = mountList();
  const before = renders.length;
  type('rows.0.info.name', 'x');
  expect(renders).toHaveLength(before);
});

describe('under a FormProvider', () => {
  function mount(useList) {
    const onRender = vi.fn();
    const List = memo(function List({ lens }) {
      onRender(useList(lens.focus('rows')).fields, lens);
      return null;
    });
    function Owner() {
      const form = useForm({ defaultValues: { rows: [{ n: 1 }] } });
      return (
        <FormProvider {...form} formState={{ ...form.formState }}>
          <List lens={useLens(form)} />
        </FormProvider>
      );
    }
    const { rerender } = render(<Owner />);
    return { onRender, rerender: () => rerender(<Owner />) };
  }

  test("a list with a control renders no more often than with React Hook Form's hook", () => {
    const [ours, original] = [useFieldArray, useOriginalFieldArray].map((useHook) => {
      const { onRender, rerender } = mount(function useList(rows) {
        return useHook(rows.interop());
      });
      onRender.mockClear();
      rerender();
      return onRender.mock.calls.length;
    });
    expect(ours).toBe(original);
  });

  test('a list with only a name hears of edits', () => {
    const { onRender } = mount(function useList() {
      return useFieldArray({ name: 'rows' });
    });
    const [[{ id }], lens] = onRender.mock.lastCall;
    act(() => lens.set({ rows: [{ n: 2 }] }));
    expect(onRender.mock.lastCall[0]).toEqual([{ n: 2, id }]);
  });
});
