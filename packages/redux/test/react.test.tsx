import { optic, partsOf } from '@optics/core';
import { useFocus } from '@optics/react';
import { act, fireEvent, render, screen } from '@testing-library/react';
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
