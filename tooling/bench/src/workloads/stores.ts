import { optic } from '@optics/core';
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
import { BY_HAND, MANY_SHAPES, OURS, type Contender, type Workload } from '../harness.js';
import { increment, keyFor, scattered, times } from './data.js';

type Grid = { rows: number[][] };

type Cell = readonly [y: number, x: number];

function bump({ rows }: Grid, [y, x]: Cell): Grid {
  const row = rows[y] as number[];
  return { rows: rows.with(y, row.with(x, (row[x] as number) + 1)) };
}

let heard = 0;

function listener(): void {
  heard++;
}

/** Each turn writes another target, and gives how many listeners heard of it. */
const writing =
  <Target>(targets: readonly Target[], write: (target: Target) => void): Contender =>
  (turn) => {
    heard = 0;
    write(targets[scattered(turn, targets.length)] as Target);
    return heard;
  };

export const store: Workload = {
  title: 'Store: one of 10,000 subscribed cells',
  size: 100,
  setUp(side) {
    const grid = (): Grid => ({ rows: times(side, () => times(side, () => 0)) });
    const cells = times(side * side, (n): Cell => [Math.floor(n / side), n % side]);

    const rows = lay(grid()).using('rows');
    const focuses = cells.map(([y, x]) => rows.using(y).using(x));
    for (const focus of focuses) focus.reflect(listener);

    const zustand = createZustand(subscribeWithSelector(grid));
    for (const [y, x] of cells) zustand.subscribe((state) => state.rows[y]?.[x], listener);

    const jotai = createJotai();
    const root = atom(grid());
    const atoms = cells.map(([y, x]) => focusAtom(root, (all) => all.prop('rows').at(y).at(x)));
    for (const cell of atoms) jotai.sub(cell, listener);

    let plain = grid();
    return {
      [BY_HAND]: writing(cells, (cell) => {
        plain = bump(plain, cell);
        listener();
      }),
      [OURS]: writing(focuses, (focus) => focus.update(increment)),
      zustand: writing(cells, (cell) => zustand.setState((state) => bump(state, cell))),
      'jotai-optics': writing(atoms, (cell) => jotai.set(cell, increment)),
    };
  },
};

type Row = { id: number; votes: number };

const voted = (row: Row): Row => ({ ...row, votes: row.votes + 1 });

const rowsById = (count: number): Workload => ({
  title: `Store: one of ${count.toLocaleString('en')} rows subscribed by id`,
  size: count,
  setUp(size) {
    const ids = times(size, (n) => n + 1);
    const table = (): { rows: Row[] } => ({ rows: ids.map((id) => ({ id, votes: 0 })) });
    const vote = ({ rows }: { rows: Row[] }, id: number): { rows: Row[] } => {
      const index = rows.findIndex((row) => row.id === id);
      return { rows: rows.with(index, voted(rows[index] as Row)) };
    };

    const rows = lay(table()).using('rows');
    const focuses = ids.map((id) => rows.focus(optic<Row[]>().findBy('id', id)));
    for (const focus of focuses) focus.reflect(listener);

    const zustand = createZustand(subscribeWithSelector(table));
    for (const id of ids) {
      zustand.subscribe((state) => state.rows.find((row) => row.id === id), listener);
    }

    let plain = table();
    return {
      [BY_HAND]: writing(ids, (id) => {
        plain = vote(plain, id);
        listener();
      }),
      [OURS]: writing(focuses, (focus) => focus.update(voted)),
      zustand: writing(ids, (id) => zustand.setState((state) => vote(state, id))),
    };
  },
});

export const storeRows = rowsById(1_000);
export const storeManyRows = rowsById(5_000);

const dispatching = (title: string, hasSlice: boolean): Workload => ({
  title,
  size: 10,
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
      ui?: Reducer<ReturnType<typeof initialState>>,
    ): Reducer<{ ui: ReturnType<typeof initialState> }> =>
      combineReducers({
        ...((ui && { ui }) as { ui: Reducer<ReturnType<typeof initialState>> }),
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
    const passive = (state = initialState()): typeof state => state;
    return {
      [BY_HAND]: contender(
        root((state = initialState(), { type, n }) =>
          type === 'zoomed' ? { ...state, view: { ...state.view, [zoom]: n as number } } : state,
        ),
        (n) => ({ type: 'zoomed', n }),
      ),
      [OURS]: contender(lensReducer(root(hasSlice ? passive : undefined)), lens.set),
      'Redux Toolkit': contender(root(slice.reducer), slice.actions.zoomed),
    };
  },
});

export const dispatch = dispatching('Redux dispatch, 10 slices', true);
export const dispatchBeside = dispatching('Redux dispatch, to a key with no slice', false);

type Notes = Record<number, Row>;

export const dispatchToEntity: Workload = {
  title: 'Redux dispatch, one of 1,000 entities',
  size: 1_000,
  setUp(size) {
    const ids = times(size, (n) => 100_000 + n * 37);
    const initialState = (): Notes => Object.fromEntries(ids.map((id) => [id, { id, votes: 0 }]));
    const slice = createSlice({
      name: 'notes',
      initialState,
      reducers: {
        voted: (notes, { payload }: PayloadAction<Row>) =>
          void ((notes[payload.id] as Row).votes = payload.votes),
      },
    });
    const contender = (
      reducer: Reducer<{ notes: Notes }>,
      action: (row: Row) => UnknownAction,
    ): Contender => {
      const made = configureStore({ reducer });
      // Turns repeat, and a write of the same value would copy nothing.
      let votes = 0;
      return (turn) => {
        const id = ids[scattered(turn, size)] as number;
        made.dispatch(action({ id, votes: ++votes }));
        return made.getState().notes[id]?.votes === votes;
      };
    };
    const byHand: Reducer<Notes> = (notes = initialState(), action) => {
      if (action.type !== 'voted') return notes;
      const { id, votes } = action as UnknownAction & Row;
      return { ...notes, [id]: { ...(notes[id] as Row), votes } };
    };
    const notes = LensGroup.for<{ notes: Notes }>()({ lenses: { notes: {} } }).get('notes');
    return {
      [BY_HAND]: contender(combineReducers({ notes: byHand }), (row) => ({
        type: 'voted',
        ...row,
      })),
      [OURS]: contender(
        lensReducer(combineReducers({ notes: (state: Notes = initialState()) => state })),
        ({ id, votes }) => notes.entry(id).focus('votes').set(votes),
      ),
      'Redux Toolkit': contender(combineReducers({ notes: slice.reducer }), slice.actions.voted),
    };
  },
};
