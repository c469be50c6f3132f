import { err, ok } from '@optics/core';
import { deepFreeze, deferred } from '@optics/testing';
import { act, cleanup, fireEvent, render, renderHook, screen } from '@testing-library/react';
import { Component, version } from 'react';
import { renderToString } from 'react-dom/server';
import { describe, expect, test, vi } from 'vitest';
import {
  useDraft,
  useErrorList,
  useForm,
  useFormState,
  useFormStore,
  useServerAction,
} from '../src/index.js';
import { memoryStorage } from './saving/editor.js';
import { BOTH_HOOKS, mountWith } from './support/both-hooks.js';
import { input, Input, type } from './support/helpers.js';

const BLANK = deepFreeze({ boat: '', crew: [{ name: 'Bow' }, { name: 'Cox' }] });
const FAILURE = 'The form could not be sent. What you entered is still here, so try again.';

class Boundary extends Component {
  state = { thrown: undefined };
  static getDerivedStateFromError = (thrown) => ({ thrown });
  render = () => this.state.thrown?.digest ?? this.props.children;
}

function mount(action, options = {}, useOwner = useFormStore) {
  const storage = memoryStorage();
  const seen = {};
  function Booking() {
    const { answer, refusal, formProps } = useServerAction(action, options);
    const form = useOwner({ defaultValues: BLANK, refusal, shouldFocusError: true });
    useDraft(form, { key: 'booking', storage });
    const errors = useErrorList(form).map(({ path, message }) => [path, message]);
    Object.assign(seen, { form, answer, errors: Object.fromEntries(errors) });
    return (
      <form aria-label="form" {...formProps(form)}>
        {form.field ? (
          <Input field={form.field('boat')} />
        ) : (
          <input aria-label="boat" {...form.register('boat')} />
        )}
        <button name="intent" value="hold">
          Hold
        </button>
      </form>
    );
  }
  render(
    <Boundary>
      <Booking />
    </Boundary>,
    { onCaughtError: () => undefined },
  );
  type('boat', 'Tern');
  const submit = () => act(async () => void fireEvent.submit(screen.getByLabelText('form')));
  return { seen, submit, hasDraft: () => [...storage.texts.values()].join().includes('Tern') };
}

test.runIf(version < '19')('it says that it needs React 19', () => {
  expect(() => renderToString(<Unsupported />)).toThrow('useServerAction needs React 19');
  function Unsupported() {
    return useServerAction(async () => ok(1)).answer;
  }
});

describe.skipIf(version < '19')('useServerAction', () => {
  describe.each([
    ['useFormStore', useFormStore],
    ['useForm', useForm],
  ])('%s', (_, useOwner) => {
    test.each([
      ['rejects', () => Promise.reject(new TypeError('Failed to fetch'))],
      ['throws', () => expect.unreachable()],
      ['has a digest', () => Promise.reject(Object.assign(new Error(), { digest: '4021' }))],
      ['gives text', async () => 'Bad Gateway'],
      ['refuses with no errors', async () => err({ values: BLANK, errors: { boat: undefined } })],
    ])('an action that %s leaves the form whole, to be sent again', async (_, fails) => {
      const action = vi.fn(async (_, values) => ok(values)).mockImplementationOnce(fails);
      const onError = vi.fn();
      const { seen, submit, hasDraft } = mount(action, { onError }, useOwner);
      await submit();
      expect([seen.errors, input('boat').value, seen.answer, hasDraft()]).toEqual([
        { '': FAILURE },
        'Tern',
        null,
        true,
      ]);
      expect(onError).toHaveBeenCalledExactlyOnceWith(expect.any(Error));

      await submit();
      expect([seen.errors, seen.answer, hasDraft()]).toEqual([
        {},
        ok({ ...BLANK, boat: 'Tern' }),
        false,
      ]);
    });

    test('a refusal shows each time, takes the focus and keeps the draft', async () => {
      const refusal = err({ values: BLANK, errors: { boat: 'Taken' } });
      const action = vi.fn(async () => refusal);
      const { seen, submit, hasDraft } = mount(action, {}, useOwner);
      await submit();
      await submit();
      expect([seen.errors, input('boat').value, hasDraft()]).toEqual([
        { boat: 'Taken' },
        'Tern',
        true,
      ]);
      expect(document.activeElement).toBe(input('boat'));
      expect(action.mock.calls.map(([previous]) => previous)).toEqual([null, refusal]);
    });
  });

  test('the message can be replaced, and the cause goes to the console', async () => {
    const log = vi.spyOn(console, 'error').mockImplementation(() => undefined);
    const cause = new Error('502');
    const { seen, submit } = mount(() => Promise.reject(cause), { failure: 'Prøv igjen' });
    await submit();
    expect([seen.errors, log.mock.calls]).toEqual([{ '': 'Prøv igjen' }, [[cause]]]);
    log.mockClear();
  });

  test('the button that was pressed is sent, as a browser would post it', async () => {
    const { seen } = mount(async (_, values) => ok(values));
    await act(async () => void fireEvent.click(screen.getByText('Hold')));
    expect(seen.answer).toEqual(ok({ ...BLANK, boat: 'Tern', intent: 'hold' }));
  });

  test('a second submit is ignored, and errors follow a row that moves meanwhile', async () => {
    const answer = deferred();
    const action = vi.fn(() => answer);
    const { seen, submit } = mount(action);
    await submit();
    await submit();
    act(() => seen.form.array.swap('crew', 0, 1));
    const errors = { 'crew[0].name': 'Ashore' };
    await act(async () => answer.resolve(err({ values: BLANK, errors })));
    expect([action.mock.calls.length, seen.errors]).toEqual([1, { 'crew[1].name': 'Ashore' }]);
  });

  describe('after a reset', () => {
    const SENT = { ...BLANK, boat: 'Tern' };
    const OTHER = { ...BLANK, boat: 'Auk' };
    async function sendAndReset(values) {
      const [first, second, onError] = [deferred(), deferred(), vi.fn()];
      const action = vi.fn(() => second).mockImplementationOnce(() => first);
      const view = mount(action, { onError });
      await view.submit();
      act(() => view.seen.form.reset(values));
      return { ...view, first, second, onError };
    }

    test.each([
      ['an answer', (call) => call.resolve(ok(SENT)), 0],
      ['a refusal', (call) => call.resolve(err({ values: SENT, errors: { boat: 'Taken' } })), 0],
      ['a failure', (call) => call.reject(new Error('502')), 1],
    ])('%s is not shown for another record, or for a later submit', async (_, end, failures) => {
      const other = await sendAndReset(OTHER);
      await act(async () => end(other.first));
      expect([other.seen.answer, other.seen.errors]).toEqual([null, {}]);
      expect(other.onError).toHaveBeenCalledTimes(failures);
      cleanup();

      const later = await sendAndReset(undefined);
      await later.submit();
      await act(async () => later.second.resolve(ok(BLANK)));
      await act(async () => end(later.first));
      expect([later.seen.answer, later.seen.errors]).toEqual([ok(BLANK), {}]);
      expect(later.onError).toHaveBeenCalledTimes(failures);
    });

    test.each([
      ['refusal', undefined, (call) => call.resolve(err({ values: SENT, errors: { boat: 'No' } }))],
      ['failure', OTHER, (call) => call.reject(new Error('502'))],
    ])('a %s that does not show is no success either', async (_, values, end) => {
      const { seen, first } = await sendAndReset(values);
      await act(async () => end(first));
      expect(renderHook(() => useFormState(seen.form)).result.current.isSubmitSuccessful).toBe(
        false,
      );
    });

    test.each([
      ['its defaults', undefined],
      ['a copy of its defaults', { ...BLANK }],
      ['what was sent', SENT],
      ['what the server has stored', { ...SENT, id: 7 }],
    ])('the answer stands for a form that is given %s', async (_, values) => {
      const { seen, first } = await sendAndReset(values);
      await act(async () => first.resolve(ok({ ...SENT, id: 7 })));
      expect(seen.answer).toEqual(ok({ ...SENT, id: 7 }));
    });

    test('the answer stands for a newer version of the same record', async () => {
      const answer = deferred();
      const { seen, submit } = mount(() => answer);
      act(() => seen.form.reset({ ...SENT, id: 7 }));
      await submit();
      act(() => seen.form.reset({ ...SENT, id: 7, revision: 2 }));
      await act(async () => answer.resolve(ok('Booked')));
      expect(seen.answer).toEqual(ok('Booked'));
    });
  });

  test.each([
    ['NEXT_REDIRECT;push;/thanks;307;', false],
    ['NEXT_HTTP_ERROR_FALLBACK;404', true],
  ])('%s reaches the framework', async (digest, keepsDraft) => {
    const onError = vi.fn();
    const thrown = Object.assign(new Error(), { digest });
    const { submit, hasDraft } = mount(() => Promise.reject(thrown), { onError });
    await submit();
    expect([document.body.textContent, hasDraft()]).toEqual([digest, keepsDraft]);
    expect(onError).not.toHaveBeenCalled();
  });

  test('no answer is a failure, unless the page is left', async () => {
    vi.useFakeTimers();
    const action = vi.fn(async () => undefined);
    const { seen, submit, hasDraft } = mount(action, { onError: vi.fn() });
    const wait = () => act(() => vi.advanceTimersByTimeAsync(10_000));
    await submit();
    await wait();
    expect([seen.errors, hasDraft()]).toEqual([{ '': FAILURE }, true]);

    await submit();
    fireEvent(window, new Event('beforeunload'));
    await wait();
    await submit();
    await act(async () => void fireEvent(window, new Event('pagehide')));
    expect([action.mock.calls.length, seen.errors, hasDraft()]).toEqual([2, {}, false]);
  });

  test('it refuses what is no action, and what is no form', () => {
    expect(() => renderHook(() => useServerAction('/book'))).toThrow('expected a function');
    const { result } = renderHook(() => useServerAction(async () => ok(1)));
    expect(() => result.current.formProps({})).toThrow('the result of useForm or useFormStore');
  });
});

describe('the option refusal', () => {
  const refusal = deepFreeze({ values: { boat: 'Tern', port: '' }, errors: { boat: 'Taken' } });
  const defaultValues = { boat: '', port: '' };

  test.each(BOTH_HOOKS)('%s begins with its values as edits, on a server too', (_, Owner) => {
    const options = { defaultValues, refusal };
    const html = renderToString(<Owner options={options} paths={['boat']} seen={new Map()} />);
    expect(html).toMatch(/value="Tern".*Taken/);

    const view = mountWith(Owner, options);
    expect([view.state().isDirty, view.form.getChanges(), view.shown()]).toEqual([
      true,
      { boat: 'Tern' },
      'Taken',
    ]);
    act(() => view.form.reset());
    expect([view.values(), view.shown()]).toEqual([defaultValues, '']);
  });

  test('what was posted goes before an older draft, and joins it', () => {
    const storage = memoryStorage();
    const open = (options) =>
      renderHook(() => {
        const form = useFormStore({ defaultValues, ...options });
        useDraft(form, { key: 'booking', storage });
        useFormState(form);
        return form;
      });
    const first = open({});
    act(() => void first.result.current.setValue('', { boat: 'Auk', port: 'Oban' }));
    first.unmount();

    const posted = open({ refusal });
    expect(posted.result.current.getValue()).toEqual({ boat: 'Tern', port: 'Oban' });
    posted.unmount();
    expect(open({}).result.current.getValue()).toEqual({ boat: 'Tern', port: 'Oban' });
  });
});
