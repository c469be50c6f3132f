// What takes a Focus works the same on a store, on Redux and on a form.
import { iso, optic } from '@optics/core';
import { batch, connectDevTools, derive, persist, undoable } from '@optics/core/store';
import { numberText } from '@optics/core/text';
import { useField, useFocus, useFocusList } from '@optics/react';
import { act, fireEvent, render, renderHook, screen } from '@testing-library/react';
import { describe, expect, test, vi } from 'vitest';
import { FOCUS_HOSTS } from './hosts.js';

function Text({ field, label = 'it', onRender, as, ...options }) {
  const { props, error, touched, dirty } = useField(field, options);
  onRender?.();
  return (
    <>
      <input aria-label={label} {...props} {...as} />
      <output>{[error, touched && 'touched', dirty && 'dirty'].filter(Boolean).join()}</output>
    </>
  );
}

const input = (label = 'it') => screen.getByLabelText(label);
const type = (value, label?) => fireEvent.change(input(label), { target: { value } });
const shown = () => screen.getByRole('status').textContent;

function memoryStorage(entries = {}) {
  return {
    entries,
    getItem: (key) => entries[key] ?? null,
    setItem: (key, text) => void (entries[key] = text),
  };
}

describe.each(Object.entries(FOCUS_HOSTS))('on %s', (host, rootOf) => {
  const open = () =>
    rootOf({
      name: 'Tern',
      port: 'Oban',
      kilos: 2,
      insured: false,
      crew: [
        { id: 1, name: 'Bow' },
        { id: 2, name: 'Stroke' },
      ],
    });

  describe('a Focus', () => {
    test('is the same one for the same steps, and its functions work detached', () => {
      const root = open();
      expect(root.using('crew').focus('[1].name')).toBe(root.focus('crew[1].name'));
      expect(root.focus(optic().entry('name'))).toBe(root.focus(optic().entry('name')));
      const { get, set, update, remove } = root.focus('crew[-1]');
      set({ id: 2, name: 'Two' });
      update((row) => ({ ...row, name: `${row.name}!` }));
      expect(get().name).toBe('Two!');
      remove();
      expect([get().name, String(root.focus('crew[0].name'))]).toEqual(['Bow', 'crew[0].name']);
    });

    test('tells a listener of its own changes, once for a batch, until it is stopped', () => {
      const root = open();
      const [name, heard] = [root.using('name'), []];
      const stop = name.reflect((value) => heard.push(value));
      root.using('port').set('Wick');
      batch(() => ['a', 'b'].forEach(name.set));
      expect(name.batch(() => (name.set('c'), name.set('b'), 'result'))).toBe('result');
      stop();
      name.set('d');
      expect(heard).toEqual(['b']);
    });

    test('takes a comparator', () => {
      const [kilos, heard] = [open().using('kilos'), []];
      kilos.reflect(
        (value) => heard.push(value),
        (a, b) => Math.abs(a - b) < 2,
      );
      [3, 4, 5].forEach(kilos.set);
      expect(heard).toEqual([4]);
    });

    test('by index hears of each row that comes to stand there', () => {
      const root = rootOf({ flags: ['a', 'b', 'c', 'd'] });
      const heard = [];
      root.focus('flags[1]').reflect((value) => heard.push(value));
      for (let turn = 0; turn < 3; turn++) root.focus('flags[0]').remove();
      expect(heard).toEqual(['c', 'd', undefined]);
    });

    test('refuses an updater that writes', () => {
      const kilos = open().using('kilos');
      expect(() => kilos.update(() => (kilos.set(7), 1))).toThrow('does not itself write');
      expect(kilos.get()).toBe(7);
    });

    test('ends listeners that write to each other', () => {
      const root = rootOf({ a: 0, b: 0 });
      root.using('a').reflect((a) => root.using('b').set(a + 1));
      root.using('b').reflect((b) => root.using('a').set(b + 1));
      expect(() => root.using('a').set(1)).toThrow(expect.objectContaining({ name: 'OpticError' }));
    });

    test('can be derived from', () => {
      const root = open();
      const title = derive([root.using('name'), root.using('port')], (...parts) => parts.join());
      const { result } = renderHook(() => useFocus(title));
      const heard = [];
      title.reflect((value) => heard.push(value));
      act(() => batch(() => (root.using('name').set('Auk'), root.using('port').set('Wick'))));
      expect([heard, result.current]).toEqual([['Auk,Wick'], 'Auk,Wick']);
    });

    test('can be saved and restored', async () => {
      const storage = memoryStorage();
      const [first, second] = [open(), open()];
      const saving = persist(first.using('crew'), { key: 'crew', storage });
      first.focus('crew[0].name').set('One');
      await saving.flush();
      saving.stop();
      const restoring = persist(second.using('crew'), { key: 'crew', storage });
      await restoring.ready;
      restoring.stop();
      expect(second.get()).toEqual(first.get());
    });

    test('can be undone', () => {
      const name = open().using('name');
      const history = undoable(name);
      ['a', 'b'].forEach(name.set);
      history.undo();
      expect([name.get(), history.status.get().canRedo]).toEqual(['a', true]);
    });

    test('shows in DevTools', () => {
      const connection = { init: vi.fn(), send: vi.fn(), subscribe: vi.fn(), unsubscribe: vi.fn() };
      vi.stubGlobal('__REDUX_DEVTOOLS_EXTENSION__', { connect: () => connection });
      const root = open();
      const disconnect = connectDevTools(root);
      root.using('name').set('Auk');
      expect(connection.send.mock.calls).toEqual([[{ type: 'name' }, root.get()]]);
      const [[onMessage]] = connection.subscribe.mock.calls;
      onMessage({ type: 'DISPATCH', payload: { type: 'RESET' } });
      disconnect();
      expect(root.get().name).toBe('Tern');
    });

    test('gives its rows to useFocusList', () => {
      const crew = open().using('crew');
      const { result } = renderHook(() => useFocusList(crew, 'id'));
      const [bow, stroke] = result.current;
      act(() => bow.focus.remove());
      act(() => stroke.focus.using('name').set('Solo'));
      expect([result.current.map(({ key }) => key), crew.get()]).toEqual([
        [2],
        [{ id: 2, name: 'Solo' }],
      ]);
    });
  });

  describe('one Text component', () => {
    test('writes each edit, shows each write, and renders alone', () => {
      const root = open();
      const onRender = vi.fn();
      render(
        <>
          <Text field={root.using('name')} />
          <Text field={root.using('port')} label="port" onRender={onRender} />
        </>,
      );
      onRender.mockClear();
      type('Auk');
      expect([root.get().name, input().name]).toEqual(['Auk', 'name']);
      act(() => root.using('name').set('Skua'));
      expect([input().value, onRender.mock.calls]).toEqual(['Skua', []]);
    });

    test('is touched and dirty', () => {
      render(<Text field={open().using('name')} />);
      type('Auk');
      expect(shown()).toBe('dirty');
      fireEvent.blur(input());
      type('Tern');
      expect(shown()).toBe('touched');
    });

    test('keeps text that does not parse, and writes only what does', () => {
      const kilos = open().using('kilos');
      render(<Text field={kilos} convert={numberText('en')} />);
      type('3.');
      expect([input().value, kilos.get()]).toEqual(['3.', 3]);
      type('3.x');
      expect([input().value, kilos.get(), shown()]).toEqual(['3.x', 3, 'Enter a number,dirty']);
      act(() => kilos.set(2));
      expect([input().value, shown()]).toEqual(['2', '']);
    });

    test('reads a checkbox and a number input', () => {
      const root = open();
      render(
        <>
          <Text field={root.using('insured')} as={{ type: 'checkbox' }} />
          <Text field={root.using('kilos')} as={{ type: 'number' }} label="kilos" />
        </>,
      );
      fireEvent.click(input());
      type('7', 'kilos');
      expect([root.get().insured, input().checked, root.get().kilos]).toEqual([true, true, 7]);
    });

    test('types decimals into a Focus that is new on each render', () => {
      const root = rootOf({ rows: [{ kilos: 1 }] });
      function Owner() {
        useFocus(root);
        const heavy = optic()
          .prop('rows')
          .find(() => true);
        return <Text field={root.focus(heavy.prop('kilos'))} convert={numberText('en')} />;
      }
      render(<Owner />);
      type('2.50');
      expect([input().value, root.get().rows[0].kilos]).toEqual(['2.50', 2.5]);
    });

    test('takes nothing along to another field that has the same value', () => {
      const root = rootOf({ a: 1, b: 1 });
      const view = render(<Text field={root.using('a')} convert={numberText('en')} />);
      type('1x');
      fireEvent.blur(input());
      view.rerender(<Text field={root.using('b')} convert={numberText('en')} />);
      expect([input().value, shown()]).toEqual(['1', '']);
      type('2');
      expect(root.get()).toEqual({ a: 1, b: 2 });
      return act(async () => undefined);
    });

    test('takes nothing along to a field that only looks the same', async () => {
      const rows = [1, 2].map((id) => ({ id, kilos: 1 }));
      const [root, other] = [rootOf({ rows }), rootOf({ rows })];
      const kilosOf = (id) =>
        optic()
          .prop('rows')
          .find((row) => row.id === id)
          .prop('kilos');
      const text = (field) => <Text field={field} convert={numberText('en')} />;
      const view = render(text(root.focus(kilosOf(1))));
      for (const next of [root.focus(kilosOf(2)), other.focus(kilosOf(2))]) {
        type('1x');
        fireEvent.blur(input());
        await act(async () => view.rerender(text(next)));
        expect([input().value, shown()]).toEqual(['1', '']);
      }
    });

    test('stays touched on a Focus that builds its value anew on each render', () => {
      const root = rootOf({ day: '2027-03-01' });
      const toText = (date) => date.toISOString().slice(0, 10);
      function Owner() {
        useFocus(root);
        const asDate = optic()
          .prop('day')
          .compose(iso((text) => new Date(text), toText));
        return <Text field={root.focus(asDate)} as={{ type: 'date' }} />;
      }
      render(<Owner />);
      fireEvent.blur(input());
      type('2027-03-02');
      expect([root.get().day, shown()]).toEqual(['2027-03-02', 'touched,dirty']);
    });

    describe('that makes its own Focus anew on each render', () => {
      const first = () => optic().find(() => true);
      function mountOn(rows, as?) {
        const [root, onRender] = [rootOf({ rows }), vi.fn()];
        function Inline() {
          const { props } = useField(root.using('rows').focus(first()));
          if (onRender.mock.calls.length > 50) throw new Error('It renders without end');
          onRender();
          return <input aria-label="it" {...props} {...as} />;
        }
        render(<Inline />);
        return { root, onRender };
      }

      test('comes to rest after an edit of a date', async () => {
        const { root, onRender } = mountOn([new Date('2027-03-01')], { type: 'date' });
        await act(async () => type('2027-03-02'));
        onRender.mockClear();
        await act(async () => undefined);
        expect([root.get().rows, onRender.mock.calls]).toEqual([[new Date('2027-03-02')], []]);
      });

      test('is not validated for a render, though its value is built anew', async () => {
        const [root, validate] = [rootOf({ day: '2027-03-01' }), vi.fn(() => 'No')];
        const asDate = () => iso((text) => new Date(text), String);
        const text = () => <Text field={root.using('day').focus(asDate())} validate={validate} />;
        const view = render(text());
        await act(async () => view.rerender(text()));
        expect([validate.mock.calls, shown()]).toEqual([[], '']);
      });

      test('keeps what an input method is composing', async () => {
        const { root } = mountOn(['']);
        await act(async () => fireEvent.compositionStart(input()));
        await act(async () => fireEvent.input(input(), { target: { value: 'う' } }));
        await act(async () => root.focus('rows[0]').set('Sea'));
        expect(input().value).toBe('う');
      });
    });

    test.skipIf(host === 'a form')('shows a message, and holds nothing back', () => {
      const name = open().using('name');
      render(<Text field={name} validate={(text) => !text && 'Name it'} />);
      type('');
      expect([name.get(), shown()]).toEqual(['', 'Name it,dirty']);
      act(() => name.set('Tern'));
      expect(shown()).toBe('');
    });

    test('is validated again when one of its deps changes', () => {
      const root = open();
      const port = root.using('port');
      const validate = (text) => text === port.get() && 'Not the port';
      render(<Text field={root.using('name')} validate={validate} deps={[port]} />);
      type('Wick');
      act(() => port.set('Wick'));
      expect(shown()).toBe('Not the port,dirty');
    });
  });
});
