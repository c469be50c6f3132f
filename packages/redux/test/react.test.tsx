import { optic, partsOf } from '@optics/core';
import { useFocus } from '@optics/react';
import { expectCollected, times } from '@optics/testing';
import { act, fireEvent, render, screen } from '@testing-library/react';
import { memo, useEffect } from 'react';
import { connect, Provider, useSelector } from 'react-redux';
import { describe, expect, test, vi } from 'vitest';
import { bindLenses, bindLensesAndActionCreators, focusStore, LensGroup } from '../src/index.js';
import { useReduxLens } from '../src/react/index.js';
import { dock, WIRINGS } from './support.js';

const wire = WIRINGS[1][1];
const rendered = vi.fn();

function Gate({ id, open, set }) {
  rendered(id);
  return (
    <button data-testid={id} onClick={() => set((now) => !now)}>
      {String(open)}
    </button>
  );
}
const Bound = ({ id, open }) => <Gate id={id} open={open.view()} set={open.set} />;
const tide = () => ({ type: 'tide' });

function Hooked({ id }) {
  const [open, set] = useReduxLens(dock.get('open'));
  return <Gate id={id} open={open} set={set} />;
}

function Focused({ id, store }) {
  const focus = focusStore(store).focus('dock.open');
  return <Gate id={id} open={useFocus(focus)} set={focus.update} />;
}

test.each([
  ['bindLenses', connect(dock.connect(['open']), null, bindLenses)(Bound)],
  [
    'an inline connect with action creators',
    connect(
      (state) => ({ ...dock.connect(['open'])(state) }),
      null,
      bindLensesAndActionCreators({ tide }),
    )(Bound),
  ],
  ['useReduxLens', Hooked],
  ['useFocus', Focused],
])('%s: each store gets its own actions, and only its own changes render', (_, Component) => {
  const stores = ['a', 'b'].map(() => wire(undefined, { dock: { open: false } }));
  const extra = (store) => (Component === Focused ? { store } : {});
  render(
    stores.map((store, n) => (
      <Provider key={n} store={store}>
        <Component id={`gate${n}`} {...extra(store)} />
      </Provider>
    )),
  );
  rendered.mockClear();

  fireEvent.click(screen.getByTestId('gate1'));
  expect(stores.map((store) => store.getState().dock.open)).toEqual([false, true]);
  expect([screen.getByTestId('gate1').textContent, new Set(rendered.mock.calls.flat())]).toEqual([
    'true',
    new Set(['gate1']),
  ]);

  rendered.mockClear();
  for (const store of [...stores, ...stores])
    act(() => void store.dispatch(dock.get('boat').set(Math.random())));
  expect(rendered).not.toHaveBeenCalled();
});

test('bound action creators and requests dispatch', async () => {
  const store = wire();
  const props = bindLensesAndActionCreators({ tide })(
    dock.connect(['forecast'])(store.getState()),
    { dispatch: store.dispatch },
    { own: 1 },
  );
  props.tide();
  expect(await props.forecast.request(Promise.resolve('calm'))).toBe('calm');
  expect([
    props.own,
    store.getState().tides,
    dock.get('forecast').view(store.getState()).result,
  ]).toEqual([1, 1, 'calm']);
  props.forecast.resetRequest();
  expect(dock.get('forecast').view(store.getState()).completed).toBe(false);
  expect(() => bindLenses({}, {}, {})).toThrow('expected dispatch');
});

describe.each([
  ['pick', optic().pick('open', 'depth')],
  ['nested reshapes', optic().reshape({ gate: optic().reshape({ up: optic().prop('open') }) })],
  ['partsOf', partsOf(optic().pick('open').each())],
])('a view that %s builds', (_, built) => {
  const group = new LensGroup({ basePath: ['dock'], lenses: { part: { optic: built } } });
  const show = (value) => (rendered(), JSON.stringify(value));

  test.each([
    [
      'useReduxLens',
      function Part() {
        return show(useReduxLens(group.get('part'))[0]);
      },
    ],
    [
      'useSelector',
      function Part() {
        return show(useSelector(group.get('part').view));
      },
    ],
    [
      'connect',
      connect(group.connect(['part']), null, bindLenses)(({ part }) => show(part.view())),
    ],
  ])('renders under %s only when one of its parts changes', (_, Part) => {
    const store = wire(undefined, { dock: { open: false, depth: 3 } });
    const { container } = render(
      <Provider store={store}>
        <Part />
      </Provider>,
    );
    rendered.mockClear();
    for (const action of [tide(), dock.set({ boat: 'Tern' })])
      act(() => void store.dispatch(action));
    expect(rendered).not.toHaveBeenCalled();
    act(() => void store.dispatch(dock.set({ open: true })));
    expect(container.textContent).toContain('true');
  });
});

test('a built view follows a part that only changes the order of its keys', () => {
  const { view } = new LensGroup({ lenses: { part: { optic: optic().pick('rank') } } }).get('part');
  view({ rank: { a: 1, b: 2 } });
  expect(Object.keys(view({ rank: { b: 2, a: 1 } }).rank)).toEqual(['b', 'a']);
});

const inStore = (store, children) => <Provider store={store}>{children}</Provider>;

test('an effect that depends on request asks once', async () => {
  const store = wire();
  const load = vi.fn(async () => 'calm');
  const seen = [];
  function Forecast() {
    const [state, , lens] = useReduxLens(dock.get('forecast'));
    const { request } = lens;
    seen.push(lens);
    useEffect(() => request(load).abort, [request]);
    return state.result;
  }
  const { container } = await act(async () => render(inStore(store, <Forecast />)));
  // StrictMode runs the effect twice, and aborts the first.
  expect(load.mock.calls.map(([signal]) => signal.aborted)).toEqual([true, false]);
  expect(container.textContent).toBe('calm');
  expect(seen.at(-1)).not.toBe(seen[0]);
  for (const name of ['set', 'papp', 'remove', 'request', 'refetch', 'resetRequest'])
    expect(seen.at(-1)[name], name).toBe(seen[0][name]);
});

test('the functions of a connected prop keep their identity, and work detached', async () => {
  const store = wire();
  const select = dock.connect(['forecast']);
  const bound = () => bindLenses(select(store.getState()), { dispatch: store.dispatch }).forecast;
  const { refetch, remove } = bound();
  await refetch(Promise.resolve('calm'));
  expect([bound().view().result, bound().refetch]).toEqual(['calm', refetch]);
  remove();
  expect(store.getState().dock).toEqual({ requests: {} });
});

test.each([
  ['viewAll', dock.viewAll],
  ['view', (state) => dock.view(['open', 'forecast'], state)],
])('%s renders only when a part changes', (_, selector) => {
  const store = wire();
  function Dock() {
    rendered();
    return String(useSelector(selector).open);
  }
  const { container } = render(inStore(store, <Dock />));
  rendered.mockClear();
  act(() => void store.dispatch(tide()));
  expect(rendered).not.toHaveBeenCalled();
  act(() => void store.dispatch(dock.set({ open: true })));
  expect(container.textContent).toBe('true');
});

test('of a thousand rows, an edit renders one, and their lenses go with them', async () => {
  const notes = new LensGroup({ lenses: { notes: {} } }).get('notes');
  const ids = times(1_000, (n) => 100_000 + n);
  const store = wire(undefined, { notes: Object.fromEntries(ids.map((id) => [id, { n: 0 }])) });
  const Row = memo(function Row({ id }) {
    const [note, set] = useReduxLens(notes.entry(id));
    rendered(id);
    return <button data-testid={id} onClick={() => set({ n: note.n + 1 })} value={note.n} />;
  });
  const rowsOf = (some) =>
    inStore(
      store,
      some.map((id) => <Row key={id} id={id} />),
    );
  const { rerender } = render(rowsOf(ids));
  rendered.mockClear();
  fireEvent.click(screen.getByTestId(100_500));
  expect(screen.getByTestId(100_500).value).toBe('1');
  expect(new Set(rendered.mock.calls.flat())).toEqual(new Set([100_500]));

  const lenses = ids.slice(0, 400).map((id) => new WeakRef(notes.entry(id)));
  // React holds on to what it rendered last but one.
  times(2, () => rerender(rowsOf([])));
  await expectCollected(lenses);
});
