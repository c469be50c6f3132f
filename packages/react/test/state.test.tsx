import { optic } from '@optics/core';
import { act, render, renderHook } from '@testing-library/react';
import { memo } from 'react';
import { describe, expect, test } from 'vitest';
import { lay, lensForProp, useFocus, useLensState } from '../src/index.js';
import { renderLog } from './support/helpers.js';

const Show = memo(function Show({ focus, same }) {
  return <p>{JSON.stringify(useFocus(focus, same))}</p>;
});

describe('useFocus', () => {
  test('re-renders for its own value only', () => {
    const store = lay({ a: 1, b: 1 });
    const { Logged, take } = renderLog();
    const view = render(
      ['a', 'b'].map((key) => (
        <Logged key={key} id={key}>
          <Show focus={store.using(key)} />
        </Logged>
      )),
    );
    take();
    act(() => store.using('b').set(2));
    expect([take(), view.container.textContent]).toEqual([['b'], '12']);
  });

  test('another focus gives its value in that very render, whatever the comparator says', () => {
    const store = lay({ a: 'one', b: 'two' });
    const seen = [];
    const view = renderHook(({ name }) => seen.push(useFocus(store.using(name), () => true)), {
      initialProps: { name: 'a' },
    });
    seen.length = 0;
    view.rerender({ name: 'b' });
    expect(new Set(seen)).toEqual(new Set(['two']));
  });

  test('an inline comparator holds back a render', () => {
    const store = lay('abc');
    const view = renderHook(() => useFocus(store, (a, b) => a.length === b.length));
    act(() => store.set('xyz'));
    expect(view.result.current).toBe('abc');
    act(() => store.set('x'));
    expect(view.result.current).toBe('x');
  });

  test('an inline derived optic does not loop', () => {
    const store = lay({ a: 1 });
    const view = renderHook(() => useFocus(store.focus(optic().to((state) => ({ ...state })))));
    act(() => store.using('a').set(2));
    expect(view.result.current).toEqual({ a: 2 });
  });

  test('deleting a mounted row neither throws nor shows stale data', () => {
    const store = lay({ rows: [{ name: 'a' }, { name: 'bb' }] });
    const rows = store.using('rows');
    const sameLength = (a, b) => a.length === b.length;
    const List = () =>
      useFocus(rows).map((_, index) => (
        <Show key={index} focus={rows.using(index).using('name')} same={sameLength} />
      ));
    const view = render(<List />);
    act(() => rows.update((all) => all.slice(1)));
    expect(view.container.textContent).toBe('"bb"');
  });
});

describe('useLensState', () => {
  test('parts and whole stay in step, and setters keep their identity', () => {
    const view = renderHook(() => {
      const [state, setState, useLens] = useLensState(() => ({ boat: { name: 'Tern', crew: 1 } }));
      const [, , useBoat] = useLens(
        (all) => all.boat,
        (all, boat) => ({ ...all, boat }),
      );
      const [name, setName] = useBoat(...lensForProp('name'));
      const [, setCrew] = useBoat(optic().prop('crew'));
      return { state, name, handles: [setState, setName, setCrew, useLens, useBoat] };
    });
    const { handles } = view.result.current;
    const [setState, setName, setCrew] = handles;
    act(() => {
      setName('Auk');
      setCrew((n) => n + 1);
      setCrew((n) => n + 1);
    });
    expect(view.result.current.state).toEqual({ boat: { name: 'Auk', crew: 3 } });
    act(() => setState({ boat: { name: 'Skua' } }));
    expect(view.result.current.name).toBe('Skua');
    view.result.current.handles.forEach((handle, index) => expect(handle).toBe(handles[index]));
  });

  test('a memoised child updates for its own part, and when the view above it changes', () => {
    const { Logged, take } = renderLog();
    const Name = memo(function Name({ useLens }) {
      const [name] = useLens(
        (row) => ({ name: row.name }),
        (row, part) => ({ ...row, ...part }),
      );
      return <Logged id="name">{name.name}</Logged>;
    });
    const setters = [];
    function Picker({ index }) {
      const [, , useRows] = useLensState([{ name: 'a' }, { name: 'b' }]);
      const [, setRow, useRow] = useRows(
        (rows) => rows[index],
        (rows, row) => rows.with(index, row),
      );
      setters.push(setRow);
      return <Name useLens={useRow} />;
    }
    const view = render(<Picker index={0} />);
    take();
    act(() => setters.at(-1)((row) => ({ ...row, other: 1 })));
    expect(take()).toEqual([]);
    view.rerender(<Picker index={1} />);
    expect(view.container.textContent).toBe('b');
    act(() => setters.at(-1)({ name: 'c' }));
    expect(view.container.textContent).toBe('c');
  });
});
