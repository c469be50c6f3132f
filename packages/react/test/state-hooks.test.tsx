import { optic } from '@optics/core';
import { deferred } from '@optics/testing';
import { act, render, renderHook } from '@testing-library/react';
import { memo, startTransition, Suspense, useEffect, useState } from 'react';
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

describe('a lens that is written inline', () => {
  const nested = (state) => ({ crew: { names: [...(state.tags ?? [])] } });
  test.each([
    ['a fallback', () => [optic().prop('tags').orElse([])]],
    ['a nested fallback', () => [optic().prop('tags').orElse({ all: [] })]],
    ['a pick', () => [optic().pick('n')]],
    ['a view that builds objects', () => [(state) => nested(state), (state) => state]],
  ])('%s costs one render, and keeps its value and functions', (_, inline) => {
    const results = [];
    const Child = memo(function Child({ useLens }) {
      results.push(useLens(optic()));
      return null;
    });
    function Owner() {
      const [, , useLens] = useLensState({ n: 0 });
      const triple = useLens(...inline());
      results.push(triple);
      return <Child useLens={triple[2]} />;
    }
    const view = render(<Owner />, { reactStrictMode: false });
    const [first] = results.splice(0);
    view.rerender(<Owner />);
    expect(results).toHaveLength(1);
    results[0].forEach((part, index) => expect(part).toBe(first[index]));
  });
});

describe('a switch from one row to another', () => {
  function mountPicker({ isMemoised, lensOf = (key) => [optic().prop(key)], second = 'Bittern' }) {
    const loading = deferred();
    const page = { isLoaded: false, seen: [], loading };
    const keep = (parts) => Object.assign(page, parts);
    function PlainName({ useRow }) {
      const [name, setName] = useRow(...lensOf('name'));
      const [, setTicks] = useState(0);
      keep({ rerenderChild: () => setTicks((n) => n + 1), setName });
      page.seen.push(name);
      return <p>{name}</p>;
    }
    const Name = isMemoised ? memo(PlainName) : PlainName;
    function Details({ row }) {
      if (row === 'b' && !page.isLoaded) throw loading;
      return null;
    }
    function Picker() {
      const [row, pick] = useState('a');
      const [rows, , useRows] = useLensState({ a: { name: 'Auk' }, b: { name: second } });
      const [, , useRow] = useRows(...lensOf(row));
      keep({ pick, rows });
      useEffect(() => void keep({ firstHook: page.firstHook ?? useRow }));
      return (
        <Suspense>
          <Name useRow={useRow} />
          <Details row={row} />
        </Suspense>
      );
    }
    return keep({ container: render(<Picker />).container });
  }

  test.each([false, true])(
    'reads and writes the old row while it is suspended (memo: %s)',
    async (isMemoised) => {
      const page = mountPicker({ isMemoised });
      const { setName } = page;
      await act(async () => startTransition(() => page.pick('b')));
      await act(async () => page.rerenderChild());
      expect(page.container.textContent).toBe('Auk');
      await act(async () => setName((name) => `${name}!`));
      expect(page.container.textContent).toBe('Auk!');

      page.isLoaded = true;
      await act(async () => page.loading.resolve());
      expect([page.container.textContent, page.setName]).toEqual(['Bittern', setName]);
      act(() => setName('Brant'));
      expect(page.rows).toEqual({ a: { name: 'Auk!' }, b: { name: 'Brant' } });
    },
  );

  test.each(['Bittern', 'Auk'])(
    'through lensForProp, a memoised child that does not render again writes a (b is %s)',
    async (second) => {
      const page = mountPicker({ isMemoised: true, lensOf: lensForProp, second });
      await act(async () => startTransition(() => page.pick('b')));
      await act(async () => page.setName((name) => `${name}!`));
      await act(async () => page.rerenderChild());
      expect(page.container.textContent).toBe('Auk!');
      expect(page.rows).toEqual({ a: { name: 'Auk!' }, b: { name: second } });

      page.isLoaded = true;
      await act(async () => page.loading.resolve());
      expect(page.container.textContent).toBe(second);
    },
  );

  test('reaches the children in the same render, and those who kept the first hook after it', () => {
    const page = mountPicker({ isMemoised: true });
    const kept = renderHook(() => page.firstHook(optic().prop('name'))[0]);
    page.isLoaded = true;
    page.seen.length = 0;
    act(() => page.pick('b'));
    expect([...new Set(page.seen), kept.result.current]).toEqual(['Bittern', 'Bittern']);
  });
});
