import { lay } from '@optics/core/store';
import { LensGroup, lensReducer } from '@optics/redux';
import {
  combineReducers,
  configureStore,
  createSlice,
  type PayloadAction,
  type Reducer,
  type UnknownAction,
} from '@reduxjs/toolkit';
import { atom, createStore as createJotai } from 'jotai';
import { focusAtom } from 'jotai-optics';
import { subscribeWithSelector } from 'zustand/middleware';
import { createStore as createZustand } from 'zustand/vanilla';
import { BY_HAND, MANY_SHAPES, OURS, type Workload } from '../harness.js';
import { increment, keyFor, times } from './data.js';

type Grid = { rows: number[][] };

const bump = ({ rows }: Grid): Grid => ({
  rows: rows.with(3, (rows[3] as number[]).with(4, (rows[3]?.[4] as number) + 1)),
});

/** Each gives how many listeners heard of the write. */
export const store: Workload = {
  title: 'Store: write one of 100 × 100 cells, all subscribed',
  sizes: [100, 316, 32],
  setUp(side) {
    const grid = (): Grid => ({ rows: times(side, () => times(side, () => 0)) });
    const cells = times(side * side, (n) => [Math.floor(n / side), n % side] as const);
    let heard = 0;
    const listener = (): number => heard++;
    const counting = (write: () => unknown) => (): number => ((heard = 0), write(), heard);

    let plain = grid();
    const ours = lay(grid()).using('rows');
    const zustand = createZustand(subscribeWithSelector(grid));
    for (const [y, x] of cells) {
      ours.using(y).using(x).reflect(listener);
      zustand.subscribe((state) => state.rows[y]?.[x], listener);
    }
    const target = ours.using(3).using(4);

    const jotai = (): (() => unknown) => {
      const [root, atoms] = [atom(grid()), createJotai()];
      const focused = cells.map(([y, x]) => focusAtom(root, (all) => all.prop('rows').at(y).at(x)));
      for (const cell of focused) atoms.sub(cell, listener);
      return counting(() =>
        atoms.set(focused[3 * side + 4] as (typeof focused)[number], increment),
      );
    };
    return {
      [BY_HAND]: counting(() => ((plain = bump(plain)), listener())),
      [OURS]: counting(() => target.update(increment)),
      zustand: counting(() => zustand.setState(bump)),
      'jotai-optics': jotai(),
    };
  },
};

export const dispatch: Workload = {
  title: 'Redux dispatch, 10 slices',
  sizes: [10, 100],
  warmUp: { variants: MANY_SHAPES, size: 2 },
  setUp(slices, variant) {
    const zoom = keyFor('zoom', variant);
    const initialState = (): { view: { zoom: number }; title: string } => ({
      view: { [zoom]: 0 },
      title: '',
    });
    const slice = createSlice({
      name: 'ui',
      initialState,
      reducers: {
        zoomed: (state, { payload }: PayloadAction<number>) => void (state.view[zoom] = payload),
      },
    });
    const root = (
      ui: Reducer<ReturnType<typeof initialState>>,
    ): Reducer<{ ui: ReturnType<typeof initialState> }> =>
      combineReducers({
        ui,
        ...Object.fromEntries(times(slices - 1, (n) => [`other${n}`, (state = 0) => state])),
      });
    const contender = (
      reducer: ReturnType<typeof root>,
      action: (n: number) => UnknownAction,
    ): (() => unknown) => {
      const made = configureStore({ reducer });
      let n = 0;
      return () => (made.dispatch(action(++n)), made.getState().ui.view[zoom] === n);
    };
    const lens = new LensGroup({ basePath: ['ui', 'view'], lenses: { [zoom]: {} } }).get(zoom);
    return {
      [BY_HAND]: contender(
        root((state = initialState(), { type, n }) =>
          type === 'zoomed' ? { ...state, view: { ...state.view, [zoom]: n as number } } : state,
        ),
        (n) => ({ type: 'zoomed', n }),
      ),
      [OURS]: contender(lensReducer(root((state = initialState()) => state)), lens.set),
      'Redux Toolkit slice': contender(root(slice.reducer), slice.actions.zoomed),
    };
  },
};
