// What needs a real browser is in tooling/browser.
import { iso, optic } from '@optics/core';
import { numberText, optionalText } from '@optics/core/text';
import { act, fireEvent, render, renderHook, screen } from '@testing-library/react';
import { createPortal } from 'react-dom';
import { describe, expect, test, vi } from 'vitest';
import { useField, useForm, useFormStore, useFractalForm, useLensField } from '../src/index.js';
import { mountWay, WAYS } from './support/every-way.js';
import { input, mountStore, type } from './support/helpers.js';

describe.each(WAYS)('%s', (way) => {
  const boxes = (values) => (props) =>
    values.map((day) => (
      <input key={day} aria-label={day} type="checkbox" {...props} value={day} />
    ));
  const ticked = () => [...document.querySelectorAll(':checked')].map((box) => box.value);

  test.each([null, undefined])('boxes with values on %s are a group', (initial) => {
    const now = mountWay(way, initial, boxes(['mon', 'tue']));
    fireEvent.click(input('mon'));
    expect([now().value, ticked()]).toEqual([['mon'], ['mon']]);
    fireEvent.click(input('mon'));
    expect([now().value, now().dirty, ticked()]).toEqual([initial, false, []]);
    fireEvent.click(input('tue'));
    expect(now().value).toEqual(['tue']);
  });

  test('a lone box with a value is still a flag', () => {
    const now = mountWay(way, null, boxes(['yes']));
    fireEvent.click(input('yes'));
    expect(now().value).toBe(true);
  });

  test('unticking and ticking again is clean, and keeps the type of the members', () => {
    const now = mountWay(way, [1, 2], boxes(['1', '2', '3']));
    for (const day of ['1', '2', '2', '1']) fireEvent.click(input(day));
    expect([now().value, now().dirty]).toEqual([[1, 2], false]);
    fireEvent.click(input('3'));
    expect([now().value, now().dirty]).toEqual([[1, 2, 3], true]);
  });

  const goal = { target: { name: 'Spring', value: 40 } };
  test.each([
    ['a value', '', 'm', 'm'],
    ["a mask's imitation", '', { target: { name: 'it', value: '555' } }, '555'],
    ['the same, on an empty field', null, { target: { name: 'it', value: '555' } }, '555'],
    ['the same, with no name', '', { target: { value: '555' } }, '555'],
    ['the same, for a switch', false, { target: { name: 'it', checked: true } }, true],
    ['the same, with an object', {}, { target: { name: 'it', value: goal } }, goal],
    ['data with a target', { target: null }, goal, goal],
    ['the same, on an empty field', null, goal, goal],
    [
      'the same, named as the field',
      goal,
      { target: { name: 'it', value: 1 } },
      { target: { name: 'it', value: 1 } },
    ],
    ['a link', null, { target: '_blank' }, { target: '_blank' }],
  ])('onChange takes %s', (_, initial, given, expected) => {
    const now = mountWay(way, initial, () => null);
    const { onChange, onBlur } = now().props;
    act(() => (onChange(given), onBlur()));
    expect(now().value).toEqual(expected);
  });
});

test("a register's handlers follow the name of the input", () => {
  const { result } = renderHook(() => useForm({ defaultValues: { a: '', b: '' } }));
  render(<input aria-label="b" {...result.current.register('a')} name="b" />);
  type('b', 'x');
  expect(result.current.getValue()).toEqual({ a: '', b: 'x' });
});

test('control takes and gives values as they are', () => {
  const day = new Date(0);
  const { at } = mountStore({ defaultValues: { it: day } }, ({ form, text }) =>
    text(form.field('it')),
  );
  expect(at('it').control).toMatchObject({ name: 'it', value: day });
  const lookalike = { target: { name: 'it', value: 1 } };
  act(() => (at('it').control.onChange(lookalike), at('it').control.onBlur()));
  expect(at('it')).toMatchObject({ control: { value: lookalike }, touched: true });
});

test('the events of a form in a portal are its own', () => {
  const [outerSubmit, innerSubmit] = [vi.fn(), vi.fn()];
  function Named({ name, onValid, children }) {
    const form = useForm({ defaultValues: { [name]: '' } });
    const { onChange, onBlur, reset } = form;
    return (
      <form
        aria-label={`${name} form`}
        onSubmit={form.handleSubmit(onValid)}
        onReset={reset}
        {...{ onChange, onBlur }}
      >
        <input aria-label={name} name={name} />
        <output>{JSON.stringify(form.getValue())}</output>
        {children}
      </form>
    );
  }
  render(
    <Named name="outer" onValid={outerSubmit}>
      {createPortal(<Named name="inner" onValid={innerSubmit} />, document.body)}
    </Named>,
  );
  type('outer', 'o');
  type('inner', 'i');
  fireEvent.submit(input('inner form'));
  fireEvent.reset(input('inner form'));
  expect([outerSubmit.mock.calls, innerSubmit.mock.calls]).toEqual([[], [[{ inner: 'i' }]]]);
  expect(screen.getAllByRole('status').map((it) => it.textContent)).toEqual([
    '{"outer":"o"}',
    '{"inner":""}',
  ]);
});

test('fields may have the names of the properties of a form', () => {
  const names = ['elements', 'form', 'action', 'length', 'getAttribute'];
  function Clash() {
    const form = useForm({ defaultValues: Object.fromEntries(names.map((name) => [name, ''])) });
    return (
      <form aria-label="clash" onReset={form.reset}>
        {names.map((name) => (
          <input key={name} aria-label={name} {...form.register(name)} />
        ))}
      </form>
    );
  }
  render(<Clash />);
  type('form', 'x');
  fireEvent.reset(input('clash'));
  expect(input('form').value).toBe('');
});

test('anything with preventDefault is an event to reset and trigger', async () => {
  const { form } = mountStore({ defaultValues: { a: 1 } }, () => null);
  act(() => form.reset({ preventDefault() {} }));
  expect((await act(() => form.trigger({ preventDefault() {} }))).values).toEqual({ a: 1 });
});

describe('a missing container is what the write spells', () => {
  test.each([
    ['cart[1].qty', 'cart["1"].qty', { cart: { 1: { qty: 2 } } }],
    ['cart["1"].qty', 'cart[1].qty', { cart: [undefined, { qty: 2 }] }],
  ])('after %s, %s', (earlier, written, expected) => {
    const { form } = mountStore({ defaultValues: {} }, () => null);
    form.getValue(earlier);
    act(() => void form.setValue(written, 2));
    expect(form.getValue()).toEqual(expected);
    expect(form.getValue(earlier)).toBe(2);
    act(form.undo);
    expect(form.getValue()).toStrictEqual({});
  });

  test('and so is the name of its input', () => {
    const { form } = mountStore({ defaultValues: {} }, ({ form, text }) => {
      form.getValue('cart.64.qty');
      return text(form.field('cart["64"].qty'));
    });
    type('cart["64"].qty', '3');
    expect(form.getValue()).toStrictEqual({ cart: { 64: { qty: '3' } } });
  });

  test('a write that cannot be made fails at once, and changes nothing', () => {
    const defaultValues = { when: new Date(0) };
    const { form } = mountStore({ defaultValues }, () => null);
    expect(() => form.setValue('when.day', 1)).toThrow(
      `set 'when.day': step 2 'day' expected an object it can copy`,
    );
    expect(form.getValue()).toBe(defaultValues);
  });
});

test.each([
  ['a number', numberText('en'), null, ''],
  ['a number', numberText('en'), NaN, ''],
  ['an optional number', optionalText(numberText('en')), null, ''],
  [
    'one that would throw',
    iso(
      (text) => new Date(text),
      (date) => date.toISOString(),
    ),
    null,
    '',
  ],
  [
    'one with a word for it',
    iso(
      (text) => (text === 'none' ? null : text),
      (it) => it ?? 'none',
    ),
    null,
    'none',
  ],
])('a converter of %s shows an empty field as it should: %#', (_, convert, it, shown) => {
  mountStore({ defaultValues: { it } }, ({ form, text }) => text(form.field('it'), { convert }));
  expect(input('it').value).toBe(shown);
});

describe('rows across a reset', () => {
  const keptAcross = (before, after, options?) => {
    const { form, at } = mountStore(
      { defaultValues: { rows: before }, ...options },
      ({ form, rows }) => rows(form.field('rows'), () => null),
    );
    const keys = at('list').rows.map(({ key }) => key);
    act(() => form.reset({ rows: after }));
    return at('list').rows.map(({ key }) => keys.indexOf(key));
  };

  test.each([
    [
      'by id',
      [{ id: 1, rev: 1 }, { id: 2 }],
      [{ id: 2 }, { id: 3 }, { id: 1, rev: 2 }],
      [1, -1, 0],
    ],
    ['not where the id differs', [{ id: 1 }], [{ id: 2 }], [-1]],
    [
      'in order where ids repeat',
      [{ id: 1 }, { id: 1 }],
      [{ id: 0 }, { id: 1, rev: 2 }, { id: 1, rev: 2 }],
      [-1, 0, 1],
    ],
    [
      'by an id that is an equal object',
      [{ id: new Date(5), rev: 1 }],
      [{ id: new Date(5), rev: 2 }],
      [0],
    ],
    [
      'an unchanged row among equal ids',
      [
        { id: 0, n: 'a' },
        { id: 0, n: 'b' },
      ],
      [
        { id: 1, n: 'a' },
        { id: 0, n: 'b' },
      ],
      [-1, 1],
    ],
    ['a new row that was typed into since', [{ n: 'Rope' }], [{ id: 9, n: 'Ro', rev: 1 }], [0]],
    ['not a draft and a stranger', [{ n: 'Rope' }], [{ id: 9, n: 'Net' }], [-1]],
    ['a new row that gets its id', [{ id: 1 }, { id: null }], [{ id: 1 }, { id: 2 }], [0, 1]],
    ['with no id, only if equal', [{ n: 1 }, { n: 2 }], [{ n: 1 }, { n: 3 }], [0, -1]],
  ])('%s', (_, before, after, origins) => {
    expect(keptAcross(before, after)).toEqual(origins);
  });

  test('by rowKey', () => {
    const rows = [
      { sku: 'a', id: 1 },
      { sku: 'b', id: 2 },
    ];
    expect(keptAcross(rows, [{ sku: 'b', id: 1 }], { rowKey: 'sku' })).toEqual([1]);
  });
});

describe('a field through an optic', () => {
  test('shows its own value in a checkbox', () => {
    const not = (flag) => !flag;
    const quiet = optic().prop('loud').compose(iso(not, not));
    const { form } = mountStore({ defaultValues: { loud: false } }, ({ form, text }) =>
      text(form.field(quiet), { as: { type: 'checkbox' } }),
    );
    expect(input('loud').checked).toBe(true);
    fireEvent.click(input('loud'));
    expect([input('loud').checked, form.getValue('loud')]).toEqual([false, true]);
  });

  test('has parts, which may lie in a missing parent', () => {
    const second = optic().prop('rows').findBy('id', 2);
    const { result } = renderHook(() => {
      const form = useFormStore({ defaultValues: { rows: [{ id: 1 }, { id: 2 }] } });
      return { form, town: useField(form.field(second).focus('home.town')) };
    });
    act(() => result.current.form.setErrors({ 'rows.1.home.town': 'Where?' }));
    expect(result.current.town).toMatchObject({
      error: 'Where?',
      props: { name: 'rows[1].home.town' },
    });
    act(() => result.current.town.set('Ayr'));
    expect(result.current.form.getValue('rows.1')).toEqual({ id: 2, home: { town: 'Ayr' } });
    expect(result.current.town).toMatchObject({ value: 'Ayr', error: undefined, dirty: true });
  });
});

test('a group in a new row, which has no default, goes back to an empty list', () => {
  const { form } = mountStore({ defaultValues: { rows: [] } }, ({ form, text, rows }) =>
    rows(form.field('rows'), (row) => text(row.focus('days'), { as: { type: 'checkbox' } })),
  );
  act(() => form.array.append('rows', { days: [] }));
  fireEvent.click(input('rows[0].days'));
  fireEvent.click(input('rows[0].days'));
  expect(form.getValue('rows')).toStrictEqual([{ days: [] }]);
});

test("a mask's imitation is known by its name in either spelling", () => {
  const { result } = renderHook(() => useForm({ defaultValues: { rows: [{ phone: null }] } }));
  const { name, onChange } = result.current.register('rows.0.phone');
  act(() => onChange({ target: { name, value: '555' } }));
  expect(result.current.getValue('rows.0.phone')).toBe('555');
});

test("a ref on a wrapper leaves other fields' inputs alone", () => {
  function Address() {
    const { props } = useField(
      useFormStore({ defaultValues: { home: { town: '' } } }).field('home'),
    );
    return (
      <fieldset ref={props.ref}>
        <input aria-label="same" name="same" type="checkbox" checked={false} readOnly />
      </fieldset>
    );
  }
  render(<Address />);
  expect(input('same').checked).toBe(false);
});

test('a day and a time can share one Date', () => {
  function Part({ field, kind }) {
    const { ref, ...props } = useField(field).props;
    return <input aria-label={kind} type={kind} {...props} ref={(element) => ref(element)} />;
  }
  const { form } = mountStore({ defaultValues: { at: new Date(2026, 4, 4, 9, 30) } }, ({ form }) =>
    ['date', 'time'].map((kind) => <Part key={kind} field={form.field('at')} kind={kind} />),
  );
  type('date', '2026-06-07');
  expect(input('time').value).toBe('09:30');
  type('time', '16:45');
  expect([input('date').value, form.getValue('at')]).toEqual([
    '2026-06-07',
    new Date(2026, 5, 7, 16, 45),
  ]);
});

test('a handle from setRef replaces the one before it', () => {
  const { result } = renderHook(() => useForm({ defaultValues: { a: '' } }));
  const { setRef, getRef } = result.current;
  const [first, second] = [{ focus() {} }, { focus() {} }];
  setRef('a', first);
  setRef('a', second);
  expect(getRef('a')).toBe(second);
  setRef('a', null);
  expect(getRef('a')).toBeUndefined();
});

test.each([
  ['shortened', (rows) => rows.slice(0, 1)],
  ['dropped', () => null],
])('a fractal list with notes on its rows can be %s', (_, change) => {
  const { result } = renderHook(() => {
    const form = useFractalForm({ rows: [{ n: 'a' }, { n: 'b' }] });
    const [, , useRows] = useLensField(form.useFormLens, 'rows');
    const [, , useRow] = useLensField(useRows, 1);
    return { ...form, n: useLensField(useRow, 'n', () => 'No')[0] };
  });
  act(() => result.current.n.onChange('c'));
  act(() => result.current.setValues(({ rows }) => ({ rows: change(rows) })));
  expect(result.current.error).toEqual({});
});

test('a local time that falls on midnight UTC keeps its day', () => {
  vi.stubEnv('TZ', 'America/New_York');
  mountStore({ defaultValues: { day: new Date(2026, 6, 1, 19) } }, ({ form, text }) =>
    text(form.field('day'), { as: { type: 'date' } }),
  );
  type('day', '2026-12-10');
  expect(input('day').value).toBe('2026-12-10');
  vi.unstubAllEnvs();
});

test('a reset button with onReset leaves the inputs showing the defaults', () => {
  function Choice() {
    const { register, reset } = useForm({ defaultValues: { side: 'port' } });
    return (
      <form onReset={reset}>
        {['port', 'starboard'].map((side) => (
          <input key={side} aria-label={side} type="radio" {...register('side')} value={side} />
        ))}
        <input aria-label="reset" type="reset" />
      </form>
    );
  }
  render(<Choice />);
  fireEvent.click(input('starboard'));
  fireEvent.click(input('reset'));
  expect([input('port').checked, input('starboard').checked]).toEqual([true, false]);
});
