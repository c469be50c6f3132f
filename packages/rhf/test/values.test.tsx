import { optic } from '@optics/core';
import { numberText } from '@optics/core/text';
import { collectGarbage } from '@optics/testing';
import { act, fireEvent, renderHook } from '@testing-library/react';
import { useMemo } from 'react';
import { useController, useForm, useWatch } from 'react-hook-form';
import { describe, expect, test, vi } from 'vitest';
import { z } from 'zod';
import {
  LensCore,
  LensesStorage,
  useFieldArray,
  useLens,
  useLensController,
  useLensValue,
} from '../src/index.js';
import { input, mountForm, Text, type } from './support.js';

const defaults = { first: 'a', home: { town: 'b', zip: 1 }, rows: [{ n: 1, hidden: 'h' }] };
const shapeOf = (lens) =>
  lens.reflect((l) => ({
    name: l.focus('first'),
    at: { city: l.focus('home.town') },
    counts: l.focus('rows').reflect((r) => [r.focus('n')]),
  }));

test('get, set and update honour reshaping, and reach the inputs', async () => {
  const { now, submit } = mountForm(useLens, defaults, (lens) => ({
    view: <Text lens={lens.focus('home.town')} />,
  }));
  const shaped = shapeOf(now().lens);
  expect(shaped.get()).toEqual({ name: 'a', at: { city: 'b' }, counts: [1] });
  act(() => shaped.update((value) => ({ ...value, at: { city: 'c' }, counts: [5, 6] })));
  act(() => now().lens.update((values) => ({ ...values, first: 'z' })));
  act(() => now().lens.focus('home.zip').set(2, { shouldDirty: true }));
  expect([input('home.town').value, now().form.getFieldState('home.zip').isDirty]).toEqual([
    'c',
    true,
  ]);
  expect(await submit()).toEqual({
    first: 'z',
    home: { town: 'c', zip: 2 },
    rows: [{ n: 5, hidden: 'h' }, { n: 6 }],
  });
});

test('useLensValue follows its own fields, and another lens', () => {
  const { now, renders, rerender } = mountForm(useLens, defaults, function useBody(lens, { path }) {
    return {
      value: useLensValue(path ? lens.focus(path) : shapeOf(lens)),
      view: ['home.town', 'home.zip'].map((name) => <Text key={name} lens={lens.focus(name)} />),
    };
  });
  type('home.town', 'c');
  expect(now().value).toEqual({ name: 'a', at: { city: 'c' }, counts: [1] });
  const before = renders.length;
  type('home.zip', '9');
  expect(renders).toHaveLength(before);
  rerender({ path: 'home.zip' });
  expect(now().value).toBe('9');
});

test("React Hook Form's own hooks take interop(), and the root watches all values", async () => {
  const { now } = mountForm(useLens, defaults, function useBody(lens) {
    return {
      all: useWatch(lens.interop()),
      same: useLensValue(lens),
      ...useController(lens.focus('first').interop()),
    };
  });
  await act(async () => now().field.onChange('x'));
  expect([now().all, now().same]).toEqual([
    { ...defaults, first: 'x' },
    { ...defaults, first: 'x' },
  ]);
});

describe.each([
  ['a resolver', z.object({ depth: z.number().optional() })],
  ['no resolver', null],
])('convert, with %s', (_, schema) => {
  const mount = (rules?) =>
    mountForm(
      useLens,
      { depth: 1.5 },
      function useBody(lens) {
        const { field, fieldState } = useLensController(lens.focus('depth'), {
          convert: numberText('de'),
          rules,
        });
        return { error: fieldState.error?.message, view: <input aria-label="depth" {...field} /> };
      },
      { schema },
    );

  test('the input shows text, and the form holds the value', async () => {
    const { now, submit } = mount();
    expect(input('depth').value).toBe('1,5');
    type('depth', '1.000,50');
    expect([input('depth').value, await submit()]).toEqual(['1.000,50', { depth: 1000.5 }]);
    await act(async () => fireEvent.blur(input('depth')));
    expect(input('depth').value).toBe('1000,5');
    await act(async () => now().form.reset());
    expect(input('depth').value).toBe('1,5');
  });

  test('text that does not parse stays, is the error, and blocks submit', async () => {
    const { now, submit } = mount();
    type('depth', '1.5');
    expect([await submit(), input('depth').value, now().error]).toEqual([
      undefined,
      '1.5',
      'Enter a number',
    ]);
    await act(async () => type('depth', '2'));
    expect([await submit(), now().error]).toEqual([{ depth: 2 }, undefined]);
  });

  test.runIf(!schema)('its own rules still run', async () => {
    const { now, submit } = mount({ validate: (n) => n > 2 || 'Shallow' });
    expect([await submit(), now().error]).toEqual([undefined, 'Shallow']);
  });
});

test('a memoised field does not render with its parent, until deps change', () => {
  const onRender = vi.fn();
  const { rerender } = mountForm(useLens, defaults, function useBody({ control }, { version = 0 }) {
    const lens = useLens({ control }, [version]);
    return {
      view: (
        <Text
          lens={lens.reflect((l) => ({ name: l.focus('first') })).focus('name')}
          onRender={onRender}
        />
      ),
    };
  });
  onRender.mockClear();
  rerender();
  expect(onRender).not.toHaveBeenCalled();
  rerender({ version: 1 });
  expect(onRender).toHaveBeenCalled();
});

test('an inline reflect leaves no subscription and no cache entry', async () => {
  const stored = vi.spyOn(LensesStorage.prototype, 'set');
  const { now, rerender, unmount } = mountForm(useLens, defaults, (lens) => ({
    view: <Text lens={shapeOf(lens).focus('name')} />,
  }));
  for (let count = 0; count < 100; count++) rerender();
  const names = [...new Set(stored.mock.calls.map(([, name]) => name))].filter((name) =>
    name.startsWith('['),
  );
  stored.mockRestore();
  expect(names).toHaveLength(2);

  const { lens, form } = now();
  unmount();
  const bare = renderHook(() => useForm());
  bare.unmount();
  const subscriptions = ({ control }) => control._subjects.state.observers.length;
  expect(subscriptions(form)).toBe(subscriptions(bare.result.current));
  await expect
    .poll(() => (collectGarbage(), names.some((name) => lens.cache.has(name))), { timeout: 30_000 })
    .toBe(false);
});

test('the lenses of a subclass have its methods', () => {
  class Labelled extends LensCore {
    label() {
      return this.path.toUpperCase();
    }
  }
  const useLabelled = ({ control }) =>
    useMemo(() => new Labelled(control, '', new LensesStorage(control)), [control]);
  const { now } = mountForm(useLabelled, defaults, () => ({}));
  expect(shapeOf(now().lens).focus('counts.0').label()).toBe('ROWS.0.N');
});

describe('a converted field that unmounts with text that does not parse', () => {
  function Weight({ lens, disabled }) {
    const { field } = useLensController(lens, {
      convert: numberText('en'),
      rules: { min: 1 },
      disabled,
    });
    return <input aria-label={field.name} {...field} />;
  }
  function mount(options?) {
    const form = mountForm(
      useLens,
      { rows: [{ kg: 1 }, { kg: 2 }] },
      function useBody(lens, { hidden, disabled }) {
        const list = useFieldArray(lens.focus('rows').interop());
        const view = lens
          .focus('rows')
          .map(list.fields, (row, key) => (
            <Weight key={key} lens={row.focus('kg')} disabled={disabled} />
          ));
        return { ...list, view: !hidden && view };
      },
      { schema: null, ...options },
    );
    type('rows.1.kg', '2x');
    return form;
  }

  test('stops the submit until it has a value', async () => {
    const { now, rerender, submit } = mount();
    rerender({ hidden: true });
    expect(await submit()).toBeUndefined();
    expect(now().form.getFieldState('rows.1.kg').error.message).toBe('Invalid value');
    act(() => now().lens.focus('rows.1.kg').set(0));
    expect(await submit()).toStrictEqual({ rows: [{ kg: 1 }, { kg: 0 }] });
  });

  test.each([
    ['swap', (list) => list.swap(0, 1)],
    ['remove', (list) => list.remove(0)],
    ['reset', ({ form }) => form.reset(form.getValues())],
    ['prepend', (list) => list.prepend({ kg: 3 })],
    ['a lens', ({ lens }) => lens.focus('rows').update((rows) => rows.slice(1))],
  ])('still stops it after %s', async (_, move) => {
    const { now, rerender, submit } = mount();
    rerender({ hidden: true });
    await act(async () => move(now()));
    expect(await submit()).toBeUndefined();
  });

  test('leaves no error behind once the text is mended', async () => {
    const { now, rerender, submit } = mount();
    rerender({ hidden: true });
    await submit();
    rerender({ hidden: false });
    await act(async () => type('rows.1.kg', '2'));
    expect(now().form.control._formState.errors).toEqual({});
  });

  test('does not stop it when it is only disabled', async () => {
    const { rerender, submit } = mount();
    rerender({ disabled: true });
    expect(await submit()).toBeDefined();
  });

  test('does not stop it once its row is removed', async () => {
    const { now, submit } = mount();
    await act(async () => now().remove(1));
    expect(await submit()).toEqual({ rows: [{ kg: 1 }] });
  });

  test('does not stop it under shouldUnregister', async () => {
    const { rerender, submit } = mount({ shouldUnregister: true });
    rerender({ hidden: true });
    expect(await submit()).toEqual({});
  });
});

test('a lens through narrow keeps its identity, and follows the tag of its union', () => {
  const colourOf = (lens) => lens.focus(optic().prop('at').narrow('kind', 'buoy').prop('colour'));
  const { now } = mountForm(useLens, { at: { kind: 'buoy', colour: 'red' } }, function useIt(lens) {
    return { colour: useLensValue(colourOf(lens)) };
  });
  expect([now().colour, colourOf(now().lens) === colourOf(now().lens)]).toEqual(['red', true]);
  act(() => now().lens.focus('at.kind').set('pier'));
  expect([now().colour, now().lens.focus('at.colour').get()]).toEqual([undefined, 'red']);
});
