// An input that the user fills and empties again.
import { lay } from '@optics/core/store';
import { numberText } from '@optics/core/text';
import { times } from '@optics/testing';
import { act, fireEvent, render } from '@testing-library/react';
import { describe, expect, test, vi } from 'vitest';
import { z } from 'zod';
import { beginSave } from '../src/index.js';
import { readForm } from '../src/form/server/index.js';
import { BOTH_HOOKS, mountWith } from './support/both-hooks.js';
import { Input, input, mountStore, type } from './support/helpers.js';

function fillAndEmpty(label, text = 'a') {
  type(label, text);
  type(label, '');
}

describe.each(BOTH_HOOKS)('with %s', (_, Owner) => {
  test.each([
    ['missing', {}, z.email().optional()],
    ['null', { email: null }, z.email().nullable()],
  ])('a field that began %s is so again, as in a post', async (_name, defaultValues, email) => {
    const options = { defaultValues, schema: z.object({ email }) };
    const page = mountWith(Owner, options, ['email']);
    fillAndEmpty('email');
    expect(page.values()).toStrictEqual(defaultValues);
    expect(page.state().isDirty).toBe(false);

    const onValid = vi.fn();
    await act(() => page.form.handleSubmit(onValid)());
    const posted = await readForm(new URLSearchParams('email='), options);
    expect(onValid.mock.calls).toStrictEqual([[posted.value]]);
  });

  test('a field that began with text is empty text', () => {
    const page = mountWith(Owner, { defaultValues: { a: '', b: 'x' } });
    ['a', 'b'].forEach((label) => fillAndEmpty(label));
    expect(page.values()).toStrictEqual({ a: '', b: '' });
  });

  test.each([[{}], [{ home: null }]])(
    'the parents that typing made go too: %j',
    (defaultValues) => {
      const page = mountWith(Owner, { defaultValues }, ['home.quay.name', 'home.port']);
      type('home.quay.name', 'North');
      type('home.port', 'Oban');
      type('home.quay.name', '');
      expect(page.values()).toStrictEqual({ home: { port: 'Oban' } });
      type('home.port', '');
      expect(page.values()).toStrictEqual(defaultValues);
    },
  );

  test('a key that a program has added stays, since its type may need it', () => {
    const page = mountWith(Owner, { defaultValues: { notes: {} } }, ['notes.tide']);
    act(() => void page.form.setValue('notes.tide', 'Low'));
    type('notes.tide', '');
    expect(page.values()).toStrictEqual({ notes: { tide: '' } });
  });

  test('a default of null comes back, whoever filled the field', () => {
    const page = mountWith(Owner, { defaultValues: { email: null } });
    act(() => void page.form.setValue('email', 'a@b'));
    type('email', '');
    expect(page.values()).toStrictEqual({ email: null });
  });

  test('a listener that tidies the text makes no difference', () => {
    const page = mountWith(Owner, { defaultValues: {} }, ['code']);
    page.form.subscribe('code', (code) => code && page.form.setValue('code', code.toUpperCase()));
    fillAndEmpty('code');
    expect(page.values()).toStrictEqual({});
  });

  test.each([
    ['its parent is replaced', (form) => form.setValue('at', { kind: 'pier', name: 'North' })],
    ['a reset', (form) => (form.reset(), form.setValue('at.name', 'North'))],
  ])('that it was missing is forgotten after %s', (_name, replace) => {
    const page = mountWith(Owner, { defaultValues: { at: { kind: 'buoy' } } }, ['at.name']);
    type('at.name', 'Red');
    act(() => void replace(page.form));
    type('at.name', '');
    expect(page.values().at.name).toBe('');
  });

  test('text that is on its way to the server is emptied by a change that JSON can carry', () => {
    const page = mountWith(Owner, { defaultValues: {} }, ['email']);
    type('email', 'a@b');
    const save = beginSave(page.form);
    type('email', '');
    act(() => save.accept());
    expect(JSON.stringify(page.form.getChanges())).toBe('{"email":""}');
  });

  test.each([
    ['a save', (form) => beginSave(form).refuse({ email: 'Taken' })],
    ['a submit', (form) => form.handleSubmit(() => form.setErrors({ email: 'Taken' }))()],
  ])('it is missing again after %s that was refused', async (_name, send) => {
    const page = mountWith(Owner, { defaultValues: {} }, ['email']);
    type('email', 'a@b');
    await act(async () => send(page.form));
    type('email', '');
    expect(page.values()).toStrictEqual({});
  });

  test('a part that a program has added as empty text stays text', () => {
    const page = mountWith(Owner, { defaultValues: { home: null } }, ['home.port', 'note']);
    act(() => void page.form.setValue('', { home: { port: '' }, note: '' }));
    ['home.port', 'note'].forEach((label) => fillAndEmpty(label));
    expect(page.values()).toStrictEqual({ home: { port: '' }, note: '' });
  });

  test('in a new row, it is what the row was added with', () => {
    const labels = ['crew[0].name', 'crew[0].nick', 'crew[0].email', 'crew[0].port'];
    const page = mountWith(Owner, { defaultValues: { crew: [] } }, labels);
    act(() => page.form.array.append('crew', { name: '', nick: null, port: 'Oban' }));
    labels.forEach((label) => fillAndEmpty(label));
    expect(page.values()).toStrictEqual({ crew: [{ name: '', nick: null, port: '' }] });
  });

  test('it is all one step to undo', () => {
    const page = mountWith(Owner, { defaultValues: { email: null } });
    fillAndEmpty('email');
    type('email', 'b');
    act(page.form.undo);
    expect([page.values(), page.state().canUndo]).toEqual([{ email: null }, false]);
  });
});

describe.each([[{}], [{ it: null }]])('from %j', (defaultValues) => {
  test.each([
    ['a date', { as: { type: 'date' } }, '2027-03-01'],
    ['a time', { as: { type: 'time' } }, '04:30'],
    ['a number', { as: { type: 'number' } }, '4'],
    ['a converted field', { convert: numberText('en') }, '4'],
  ])('%s goes back', (_, options, text) => {
    const { form, at } = mountStore({ defaultValues }, (it) =>
      it.text(it.form.field('it'), options),
    );
    fillAndEmpty('it', text);
    expect(form.getValue()).toStrictEqual(defaultValues);
    expect(at('it')).toMatchObject({ dirty: false, error: undefined, props: { value: '' } });
  });

  test('a Date that was set becomes null', () => {
    const { form } = mountStore({ defaultValues }, (it) =>
      it.text(it.form.field('it'), { as: { type: 'date' } }),
    );
    act(() => form.field('it').set(new Date('2027-03-01')));
    type('it', '');
    expect(form.getValue()).toStrictEqual({ it: null });
  });

  test('a select goes back', () => {
    const { form, at } = mountStore({ defaultValues }, (it) => it.text(it.form.field('it')));
    render(
      <select aria-label="choice" onChange={at('it').props.onChange}>
        <option value="" />
        <option>a</option>
      </select>,
    );
    fireEvent.change(input('choice'), { target: { value: 'a' } });
    type('choice', '');
    expect(form.getValue()).toStrictEqual(defaultValues);
  });
});

test('an emptied field is still touched when it comes back', async () => {
  const { form, at, rerender } = mountStore({ defaultValues: {} }, (it) =>
    it.isHidden ? null : it.text(it.form.field('home.port')),
  );
  fillAndEmpty('home.port');
  fireEvent.blur(input('home.port'));
  await act(async () => rerender({ isHidden: true }));
  // Enough keys come and go for unused nodes to be dropped.
  act(() => times(20, (index) => form.field(`gone${index}`).get()));
  act(() => form.field('other').set(1));
  await act(async () => rerender({ isHidden: false }));
  expect(at('home.port').touched).toBe(true);
});

test('a store that loads its value after a keystroke gets empty text', () => {
  const store = lay({});
  render(<Input field={store.focus('home?.port')} as={{ 'aria-label': 'port' }} />);
  type('port', 'O');
  act(() => store.set({ home: { port: 'Oban' } }));
  type('port', '');
  expect(store.get()).toStrictEqual({ home: { port: '' } });
});

test('whether a key has been sent goes by its row, wherever that has moved', () => {
  const defaultValues = { crew: [{ id: 1 }, { id: 2 }, { id: 3 }] };
  const { form } = mountStore({ defaultValues }, (it) =>
    it.rows(it.form.field('crew'), (row) => it.text(row.prop('nick'))),
  );
  type('crew[1].nick', 'Two');
  beginSave(form);
  act(() => form.array.remove('crew', 0));
  ['crew[0].nick', 'crew[1].nick'].forEach((label) => fillAndEmpty(label));
  expect(form.getValue('crew')).toStrictEqual([{ id: 2, nick: '' }, { id: 3 }]);
});

test('it is still known to be optional when a resetField has been undone', () => {
  const { form } = mountStore({ defaultValues: {} }, (it) => it.text(it.form.field('email')));
  type('email', 'a');
  act(() => form.resetField('email'));
  act(form.undo);
  type('email', '');
  expect(form.getValue()).toStrictEqual({});
});

test.each([
  ['its setter has filled', (_form, state) => act(() => state.set(5))],
  ['a save has sent', (form) => (type('kilos', '5'), beginSave(form))],
])('an optional number that %s can be emptied', (_, fill) => {
  const { form, at } = mountStore({ defaultValues: {} }, (it) =>
    it.text(it.form.field('kilos'), { convert: numberText('en') }),
  );
  fill(form, at('kilos'));
  type('kilos', '');
  expect([form.getValue(), at('kilos').error]).toStrictEqual([{}, undefined]);
});

describe('whenEmpty', () => {
  describe.each([
    ['text', 'a@b.example', 'c', 'c', {}],
    ['a number', 5, '6', 6, { as: { type: 'number' } }],
    ['converted text', 5, '6', 6, { convert: numberText('en') }],
    ['a date', '2026-05-04', '2026-05-05', '2026-05-05', { as: { type: 'date' } }],
  ])('for %s that the record has', (_, saved, text, typed, options) => {
    test.each([
      [null, { it: null }],
      [undefined, {}],
    ])('gives %s', (empty, expected) => {
      const { form, at } = mountStore({ defaultValues: { it: saved } }, (page) =>
        page.text(page.form.field('it'), { ...options, whenEmpty: () => empty }),
      );
      type('it', '');
      expect([form.getValue(), input('it').value]).toStrictEqual([expected, '']);
      expect(at('it').error).toBeUndefined();
      type('it', text);
      expect(form.getValue()).toStrictEqual({ it: typed });
    });
  });

  test('holds after a save has filled a field that began as null', () => {
    const { form } = mountStore({ defaultValues: { berth: null } }, (page) =>
      page.text(page.form.field('berth'), { whenEmpty: () => null }),
    );
    type('berth', 'B4');
    act(() => beginSave(form).accept());
    type('berth', '');
    expect(form.getValue()).toStrictEqual({ berth: null });
  });

  test('leaves a row in its list', () => {
    const { form } = mountStore({ defaultValues: { kilos: [1, 2] } }, (page) =>
      page.text(page.form.field('kilos[0]'), { whenEmpty: () => undefined }),
    );
    type('kilos[0]', '');
    expect(form.getValue()).toStrictEqual({ kilos: [undefined, 2] });
  });

  test.each([
    ['text', 'Tern', 'unnamed', {}],
    ['a number', 5, 1, { as: { type: 'number' } }],
    ['converted text', 5, 1, { convert: numberText('en') }],
    ['a Date', new Date('2026-05-04'), new Date('2026-01-01'), { as: { type: 'date' } }],
  ])('leaves the input empty for %s, so that the user can type on', (_, saved, empty, options) => {
    const { form } = mountStore({ defaultValues: { it: saved } }, (page) =>
      page.text(page.form.field('it'), { ...options, whenEmpty: () => empty }),
    );
    const shown = input('it').value;
    type('it', '');
    expect([form.getValue(), input('it').value]).toEqual([{ it: empty }, '']);
    act(() => form.undo());
    expect(input('it').value).toBe(shown);
    type('it', '');
    fireEvent.blur(input('it'));
    expect(input('it').value).not.toBe('');
  });

  test('keeps null out of a number in a store', () => {
    const store = lay({ size: 14 });
    render(<Input field={store.focus('size')} as={{ type: 'number' }} whenEmpty={() => 0} />);
    type('size', '');
    expect(store.get()).toEqual({ size: 0 });
  });
});

test('whenEmpty can keep the last value of a store, while the input is empty', () => {
  const size = lay({ size: 14 }).focus('size');
  render(<Input field={size} as={{ type: 'number' }} whenEmpty={size.get} />);
  type('size', '');
  expect([size.get(), input('size').value]).toEqual([14, '']);
  type('size', '9');
  expect(size.get()).toBe(9);
});
