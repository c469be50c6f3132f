import { layOver } from '@optics/core/store';
import { act, render, renderHook } from '@testing-library/react';
import { memo } from 'react';
import { expect, test } from 'vitest';
import { batch, lay, useField, useFocus, useFocusList, useFormStore } from '../src/index.js';

const boats = (...ids) => ids.map((id, index) => ({ id, name: `boat ${index}` }));

function mountList(list) {
  const rendered = [];
  const Boat = memo(function Boat({ boat }) {
    const { name } = useFocus(boat);
    rendered.push(name);
    return <li>{name}</li>;
  });
  let rows;
  function Boats({ onRows }) {
    const current = useFocusList(list, 'id');
    onRows(current);
    rendered.push('list');
    return current.map(({ key, focus }) => <Boat key={key} boat={focus} />);
  }
  const { container } = render(<Boats onRows={(current) => (rows = current)} />);
  rendered.length = 0;
  return {
    rows: () => rows,
    take: () => [...new Set(rendered.splice(0))],
    shown: () => [...container.children].map((item) => item.textContent),
  };
}

test('an edit renders its row, and a move only the list', () => {
  const list = lay(boats(1, 2, 3));
  const { rows, take, shown } = mountList(list);
  const [first] = rows();
  act(() => first.focus.using('name').set('Tern'));
  expect(take()).toEqual(['Tern']);

  act(() => list.update((all) => all.toReversed()));
  expect([take(), rows().map(({ key }) => key)]).toEqual([['list'], [3, 2, 1]]);
  expect(rows()[2].focus).toBe(first.focus);
  act(() => first.focus.using('name').set('Auk'));
  expect(shown()).toEqual(['boat 2', 'boat 1', 'Auk']);
});

test('a row that is removed never renders without its value, and may return', () => {
  const list = lay(boats(1, 2));
  const { rows, take, shown } = mountList(list);
  const [{ focus }] = rows();
  const row = focus.get();
  act(focus.remove);
  expect([take(), shown()]).toEqual([['list'], ['boat 1']]);
  act(() => list.update((all) => [...all, row]));
  expect(rows()[1].focus).toBe(focus);
});

test.each([[[1, 1, 1]], [[1, '1', '1#1']], [[undefined, undefined, null]], [[{}, {}, '']]])(
  'rows whose ids are %j have keys and focuses of their own',
  (ids) => {
    const { rows, shown } = mountList(lay(boats(...ids)));
    act(() => batch(() => rows().forEach(({ focus }, n) => focus.using('name').set(`new ${n}`))));
    expect(shown()).toEqual(['new 0', 'new 1', 'new 2']);
    act(rows()[1].focus.remove);
    act(rows()[0].focus.remove);
    expect(shown()).toEqual(['new 2']);
  },
);

test('a list that is missing has no rows, until it comes', () => {
  const inner = lay({});
  const store = layOver({ get: inner.get, set: inner.set, subscribe: inner.reflect });
  const { result } = renderHook(() => useFocusList(store.focus('quay.boats'), 'id'));
  expect(result.current).toEqual([]);
  act(() => store.set({ quay: { boats: boats('a') } }));
  expect(result.current.map(({ key }) => key)).toEqual(['a']);
});

test('another key gives other rows', () => {
  const list = lay(boats(1));
  const view = renderHook((key) => useFocusList(list, key), { initialProps: 'id' });
  view.rerender('name');
  expect(view.result.current[0].key).toBe('boat 0');
});

test('mounting and reversing 2,000 rows reads each id a few times', () => {
  let reads = 0;
  const list = lay(
    Array.from({ length: 2_000 }, (_, id) => ({
      name: '',
      get id() {
        reads++;
        return id;
      },
    })),
  );
  mountList(list);
  act(() => list.update((all) => all.toReversed()));
  expect(reads).toBeLessThan(2_000 * 60);
});

test.each([
  [[[], 'id'], 'a Focus'],
  [[lay([])], "a property such as 'id'"],
  [[lay(new Map()), 'id'], 'an array'],
])('misuse: %#', (args, expected) => {
  expect(() => renderHook(() => useFocusList(...args))).toThrow(
    `useFocusList expected ${expected}`,
  );
  console.error.mockClear();
});

test('a row that is given its id stays with its Focus', () => {
  const list = lay([{ name: 'a' }, { name: 'b' }]);
  const [{ focus }] = renderHook(() => useFocusList(list, 'id')).result.current;
  act(() => {
    focus.using('id').set(7);
    focus.using('name').set('saved');
  });
  expect(list.get()).toEqual([{ id: 7, name: 'saved' }, { name: 'b' }]);
});

test('a row of a form follows its id, with its own error and default', () => {
  const crew = [
    { id: 1, name: 'Bow' },
    { id: 2, name: 'Cox' },
  ];
  const { result } = renderHook(() => {
    const form = useFormStore({ defaultValues: { crew } });
    const rows = useFocusList(form.field('crew'), 'id');
    const name = rows.find(({ key }) => key === 2)?.focus.using('name');
    return { form, name, state: useField(name ?? form.field('crew[0].name')) };
  });
  const { form, name } = result.current;
  act(() => {
    name.setError('Ashore');
    form.array.swap('crew', 0, 1);
  });
  expect(result.current.state).toMatchObject({
    value: 'Cox',
    error: 'Ashore',
    dirty: false,
    props: { name: 'crew[0].name' },
  });

  act(() => name.set('Stroke'));
  expect(form.getValue('crew')).toEqual([{ id: 2, name: 'Stroke' }, crew[0]]);
  act(() => void form.array.remove('crew', 0));
  act(() => name.set('Gone'));
  expect([name.get(), form.getValue('crew')]).toEqual([undefined, [crew[0]]]);
});
