// What comes of a submit: its state, the server's errors, and focus.
import { deferred } from '@optics/testing';
import { act, fireEvent, screen, waitFor } from '@testing-library/react';
import { version } from 'react';
import { renderToString } from 'react-dom/server';
import { describe, expect, test, vi } from 'vitest';
import { z } from 'zod';
import { useFieldList, useFormState, useFormStore } from '../src/index.js';
import { BOTH_HOOKS, mountWith } from './support/both-hooks.js';
import { input, Input, mountStore, type } from './support/helpers.js';

const defaultValues = { boat: '', port: '' };
const named = z.object({ boat: z.string().min(1, 'Name it'), port: z.string() });
const submit = (form, onValid: unknown = () => undefined, onInvalid?) =>
  act(async () => form.handleSubmit(onValid, onInvalid)());

describe.each(BOTH_HOOKS)('%s', (_, Owner) => {
  test('onInvalid gets the errors of a refused submit, and of no other', async () => {
    const { form } = mountWith(Owner, { defaultValues, schema: named });
    const [onValid, onInvalid] = [vi.fn(), vi.fn()];
    await submit(form, onValid, onInvalid);
    type('boat', 'Tern');
    await submit(form, onValid, onInvalid);
    expect(onInvalid.mock.calls).toEqual([[{ boat: { type: 'too_small', message: 'Name it' } }]]);
    expect(onValid.mock.calls).toEqual([[{ boat: 'Tern', port: '' }]]);
  });

  test('as a callback of map, handleSubmit takes the index for no onInvalid', async () => {
    const { form } = mountWith(Owner, { defaultValues, schema: named });
    const [save, publish] = [vi.fn(), vi.fn()];
    const handlers = [save, publish].map(form.handleSubmit);
    for (const handler of handlers) await act(() => expect(handler()).resolves.toBe(false));
    type('boat', 'Tern');
    await act(() => handlers[1]());
    expect([save.mock.calls, publish.mock.calls]).toEqual([[], [[{ boat: 'Tern', port: '' }]]]);
  });

  test('an onInvalid that throws ends the submit once', async () => {
    const { form, state } = mountWith(Owner, { defaultValues, schema: named });
    const handler = form.handleSubmit(vi.fn(), () => JSON.parse('{'));
    await act(() => expect(handler()).rejects.toThrow(SyntaxError));
    expect(state()).toMatchObject({ isSubmitting: false, submitCount: 1 });
  });

  test('submitCount and isSubmitSuccessful tell of the submits since the last reset', async () => {
    const { form, state } = mountWith(Owner, { defaultValues, schema: named });
    const record = () => [state().submitCount, state().isSubmitSuccessful];
    expect(record()).toEqual([0, false]);
    await submit(form);
    expect(record()).toEqual([1, false]);

    type('boat', 'Tern');
    await submit(form);
    expect(record()).toEqual([2, true]);
    const saving = deferred();
    await act(async () => void form.handleSubmit(() => saving)());
    expect(record()).toEqual([2, false]);
    await act(async () => saving.resolve());
    expect(record()).toEqual([3, true]);

    await submit(form, () => form.setErrors({ boat: 'Taken' }));
    type('boat', 'Skua');
    expect(record()).toEqual([4, false]);
    await act(() => expect(form.handleSubmit(() => Promise.reject('Down'))()).rejects.toBe('Down'));
    expect(record()).toEqual([5, false]);

    await submit(form, (saved) => form.reset(saved));
    expect(record()).toEqual([1, true]);
    act(() => form.reset());
    expect(record()).toEqual([0, false]);
  });

  test('a submit that a reset calls off is neither counted nor refused', async () => {
    const checking = deferred();
    const schema = named.refine(() => checking);
    const { form, state } = mountWith(Owner, { defaultValues: { boat: 'a', port: '' }, schema });
    const handler = vi.fn();
    await act(async () => void form.handleSubmit(handler, handler)());
    await act(async () => form.reset());
    expect([state().submitCount, state().isSubmitting, handler.mock.calls]).toEqual([0, false, []]);
  });

  test('hasError tells how a trigger went, right after it', async () => {
    const { form } = mountWith(Owner, { defaultValues, schema: named });
    await act(() => form.trigger(['boat', 'port']));
    expect([form.hasError(), form.hasError('boat'), form.hasError('port')]).toEqual([
      true,
      true,
      false,
    ]);
  });

  test('errors.root is the error of the whole form, and an edit ends it', async () => {
    const schema = named.refine(({ boat, port }) => boat !== port, 'Not the same');
    const { form, state } = mountWith(Owner, { defaultValues: { boat: 'a', port: 'a' }, schema });
    await submit(form);
    expect([state().errors.root.message, state().errors.message]).toEqual([
      'Not the same',
      'Not the same',
    ]);
    type('port', 'b');
    act(() => form.setErrors({ root: 'Declined' }));
    expect(state().errors).toEqual({ root: { type: 'manual', message: 'Declined' } });
    type('port', 'c');
    expect(state().isValid).toBe(true);
  });

  test('a field that is named root keeps its error to itself', () => {
    const { form, shown } = mountWith(Owner, { defaultValues: { root: undefined, leaf: '' } });
    act(() => form.setErrors({ root: 'Required' }));
    type('leaf', 'a');
    expect(shown()).toBe('Required');
  });

  describe('the option errors', () => {
    test('shows in the first render, on a server too', () => {
      const options = { defaultValues, errors: { port: ['Closed', 'Far'] } };
      const html = renderToString(<Owner options={options} paths={['port']} seen={new Map()} />);
      expect(html).toMatch(/aria-invalid="true".*Closed/);
      expect(mountWith(Owner, options).shown()).toBe('Closed');
    });

    test('an equal object does not bring back what an edit cleared, but another does', async () => {
      const { form, shown, rerender } = mountWith(Owner, {
        defaultValues,
        schema: named,
        errors: { port: 'Closed' },
      });
      type('port', 'Oban');
      rerender({ errors: { port: 'Closed' } });
      expect(shown()).toBe('');
      // Nothing was sent, so nothing can have answered.
      await submit(form);
      rerender({ errors: { port: 'Closed' } });
      expect(shown()).toBe('Name it');
      rerender({ errors: { port: 'Full' } });
      expect(shown()).toBe('Name itFull');
    });

    test('a second refusal with the same message shows again, and only once', async () => {
      const first = { port: 'Closed' };
      const { form, shown, rerender, state } = mountWith(Owner, { defaultValues, errors: first });
      type('port', 'Oban');
      await submit(form);
      rerender({ errors: first });
      expect([shown(), state().isSubmitSuccessful]).toEqual(['', true]);
      rerender({ errors: { port: 'Closed' } });
      expect([shown(), state().isSubmitSuccessful]).toEqual(['Closed', false]);
      type('port', 'Mallaig');
      rerender({ errors: { port: 'Closed' } });
      expect(shown()).toBe('');
    });

    test('an answer that comes before the handler has ended shows when it does', async () => {
      const { form, shown, rerender } = mountWith(Owner, {
        defaultValues,
        errors: { port: 'Closed' },
      });
      const saving = deferred();
      await act(async () => void form.handleSubmit(() => saving)());
      rerender({ errors: { port: 'Closed' } });
      expect(shown()).toBe('');
      await act(async () => saving.resolve());
      expect(shown()).toBe('Closed');
    });

    test('new errors take the place of the last, and leave those of setErrors', () => {
      const { form, shown, rerender } = mountWith(Owner, {
        defaultValues,
        errors: { port: 'Closed' },
      });
      act(() => form.setErrors({ boat: 'Mine' }));
      rerender({ errors: null });
      expect(shown()).toBe('Mine');
    });

    test('an empty object does not make a success of what setErrors refused', async () => {
      const { form, state, rerender } = mountWith(Owner, { defaultValues, errors: {} });
      await submit(form, () => [form.setErrors({ boat: 'Taken' }), form.setErrors({})]);
      rerender({ errors: {} });
      expect(state().isSubmitSuccessful).toBe(false);
    });

    test('with shouldFocusError, they take the focus', async () => {
      const { rerender } = mountWith(Owner, { defaultValues, shouldFocusError: true });
      await act(async () => rerender({ errors: { port: 'Closed' } }));
      expect(document.activeElement).toBe(input('port'));
    });

    test.skipIf(version < '19')('an action with no handleSubmit can refuse twice', async () => {
      const options = { defaultValues, errors: { port: 'Closed' } };
      const { shown, rerender } = mountWith(Owner, options, ['port'], () => ({ action: vi.fn() }));
      type('port', 'Oban');
      await act(async () => fireEvent.submit(screen.getByLabelText('form')));
      rerender({ errors: { port: 'Closed' } });
      expect([shown(), input('port').value]).toEqual(['Closed', 'Oban']);
    });
  });

  describe('setFocus', () => {
    test('focuses a path at once, or else the first error', async () => {
      const { form } = mountWith(Owner, { defaultValues });
      act(() => {
        form.setFocus('port');
        expect(document.activeElement).toBe(input('port'));
      });
      act(() => form.setFocus());
      expect(document.activeElement).toBe(input('port'));
      await act(async () => {
        form.setErrors({ port: 'Closed', boat: 'Taken' });
        form.setFocus();
      });
      expect(document.activeElement).toBe(input('boat'));
    });

    test('waits for an input that the same update mounts', async () => {
      const { form, rerender } = mountWith(Owner, { defaultValues }, ['boat']);
      await act(async () => {
        form.setFocus('port');
        rerender({}, ['boat', 'port']);
      });
      expect(document.activeElement).toBe(input('port'));
    });

    test('does not take the focus again from where it came', async () => {
      const { form } = mountWith(Owner, { defaultValues });
      act(() => input('boat').focus());
      await act(async () => form.setFocus('port'));
      await act(async () => {
        input('boat').focus();
        input('boat').className = 'focused';
      });
      expect(document.activeElement).toBe(input('boat'));
    });

    test('gives up once the user has done something else', async () => {
      const { form, rerender } = mountWith(Owner, { defaultValues }, ['boat']);
      act(() => form.setFocus('port'));
      fireEvent.pointerDown(document.body);
      await act(async () => rerender({}, ['boat', 'port']));
      expect(document.activeElement).toBe(document.body);
    });
  });
});

test.each([
  [{ 'tags[0]': 'Long' }, 'Long'],
  [{ tags: 'Few' }, 'Few'],
])('on a server, a list shows the error %j once', (errors, message) => {
  function Tags() {
    const form = useFormStore({ defaultValues: { tags: ['a'] }, errors });
    const { rows, error } = useFieldList(form.field('tags'));
    return [error, ...rows.map(({ key, field }) => <Input key={key} field={field} />)];
  }
  expect(renderToString(<Tags />).split(message)).toHaveLength(2);
});

test('an input that is disabled while submitting still gets the focus', async () => {
  const answer = deferred();
  const Locked = ({ form }) => (
    <Input
      field={form.field('a')}
      validate={() => answer}
      as={{ disabled: useFormState(form).isSubmitting }}
    />
  );
  const { form } = mountStore({ defaultValues: { a: '' }, shouldFocusError: true }, ({ form }) => (
    <Locked form={form} />
  ));
  act(() => void form.handleSubmit(vi.fn())());
  await act(async () => answer.resolve('No'));
  await waitFor(() => expect(document.activeElement).toBe(input('a')));
});

test('a field that is hidden during a submit leaves no error behind', async () => {
  const answer = deferred();
  const { form, at, rerender } = mountStore(
    { defaultValues: { a: '' } },
    ({ form, text, hide }) => hide || text(form.field('a'), { validate: () => answer }),
  );
  act(() => void form.handleSubmit(vi.fn())());
  await act(async () => rerender({ hide: true }));
  await act(async () => answer.resolve('No'));
  expect(at('state')).toMatchObject({ isValid: true, isSubmitting: false });
});

test('a schema that fails with no issues stops the submit', async () => {
  const schema = { '~standard': { version: 1, vendor: 'test', validate: () => ({ issues: [] }) } };
  const { form } = mountStore({ defaultValues: {}, schema }, () => null);
  const onValid = vi.fn();
  await act(() => form.handleSubmit(onValid)());
  expect(onValid).not.toHaveBeenCalled();
});
