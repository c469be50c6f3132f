// An input that the user fills and empties again.
import { numberText } from '@optics/core/text';
import { act, fireEvent, render } from '@testing-library/react';
import { describe, expect, test, vi } from 'vitest';
import { z } from 'zod';
import { readForm } from '../src/form/server/index.js';
import { BOTH_HOOKS, mountWith } from './support/both-hooks.js';
import { input, mountStore, type } from './support/helpers.js';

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

  test('text that a program has put there goes back to the default too', () => {
    const page = mountWith(Owner, { defaultValues: {} }, ['email']);
    act(() => void page.form.setValue('email', 'a@b'));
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

  test('a Date that was set goes back', () => {
    const { form } = mountStore({ defaultValues }, (it) =>
      it.text(it.form.field('it'), { as: { type: 'date' } }),
    );
    act(() => form.field('it').set(new Date('2027-03-01')));
    type('it', '');
    expect(form.getValue()).toStrictEqual(defaultValues);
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
