// Our store beside those that change their data in place. Each contender holds on to its rows, and
// subscribes to a cell in the most direct way that its manual recommends.
import * as legend from '@legendapp/state';
import { optic } from '@optics/core';
import { batch, derive, lay, type Focus } from '@optics/core/store';
import * as mobx from 'mobx';
import { randomUUID } from 'node:crypto';
import { runInThisContext } from 'node:vm';
import { createMetrics, createStore as createTinyBase } from 'tinybase';
import { proxy, snapshot, subscribe } from 'valtio/vanilla';
import { subscribeKey } from 'valtio/vanilla/utils';
import { MANY_SHAPES, OURS, type Contender, type Workload } from '../harness.js';
import { increment, keyFor, parsed, scattered, times } from './data.js';

interface Row {
  id: number;
  title: string;
  votes: number;
}
interface Table {
  rows: Row[];
}

type Sum = (rows: readonly Readonly<Row>[]) => number;

interface Scene {
  readonly table: Table;
  readonly rows: 'rows';
  readonly votes: 'votes';
  readonly sum: Sum;
}

type Listener = (value?: unknown) => void;

/** One library's store of the table. */
interface Adapter {
  /** For each row, the function that adds a vote to it. */
  readonly voters: readonly (() => void)[];
  readonly batch?: (run: () => void) => void;
  readonly watchCells: (listener: Listener) => void;
  readonly watchAll?: (listener: Listener) => void;
  readonly watchTotal: (listener: Listener) => void;
}

function inOptics({ table, rows, votes, sum }: Scene): Adapter {
  const store = lay(table);
  const list = store.using(rows);
  const cellOf = ({ id }: Row): Focus<number, undefined> =>
    list.focus(optic<Row[]>().findBy('id', id)).using(votes);
  const cells = table[rows].map(cellOf);
  return {
    voters: cells.map((cell) => () => cell.update(increment)),
    batch,
    watchCells: (listener) => cells.forEach((cell) => cell.reflect(listener)),
    watchAll: (listener) => store.reflect(listener),
    watchTotal: (listener) => derive([list], sum).reflect(listener),
  };
}

function inMobX({ table, rows, votes, sum }: Scene): Adapter {
  const list = mobx.observable(table)[rows];
  const vote = mobx.action((row: Row) => row[votes]++);
  return {
    voters: list.map((row) => () => vote(row)),
    batch: mobx.runInAction,
    watchCells: (listener) => list.forEach((row) => mobx.reaction(() => row[votes], listener)),
    watchTotal: (listener) => mobx.reaction(() => sum(list), listener),
  };
}

function inLegendState({ table, rows, votes, sum }: Scene): Adapter {
  const state = legend.observable(table);
  const list = state[rows];
  const cells = list.map((row) => row[votes]);
  return {
    voters: cells.map((cell) => () => cell.set(increment)),
    batch: legend.batch,
    // A batch calls each function once, so the cells cannot share one.
    watchCells: (listener) => cells.forEach((cell) => cell.onChange(() => listener())),
    watchAll: (listener) => state.onChange(listener),
    // `get` gives the raw rows, which are summed with no Proxy in the way.
    watchTotal: (listener) =>
      legend.computed(() => sum(list.get())).onChange(({ value }) => listener(value)),
  };
}

/** Valtio batches by waiting for a microtask, so here it tells its listeners at once. */
function inValtio({ table, rows, votes, sum }: Scene): Adapter {
  const state = proxy(table);
  const list = state[rows];
  const AT_ONCE = true;
  return {
    voters: list.map((row) => () => row[votes]++),
    watchCells: (listener) => list.forEach((row) => subscribeKey(row, votes, listener, AT_ONCE)),
    watchAll: (listener) => subscribe(state, listener, AT_ONCE),
    watchTotal: (listener) => subscribe(list, () => listener(sum(snapshot(list))), AT_ONCE),
  };
}

function inTinyBase({ table, rows, votes }: Scene): Adapter {
  const byId = Object.fromEntries(table[rows].map((row) => [row.id, { ...row }]));
  const store = createTinyBase().setTable(rows, byId);
  const ids = Object.keys(byId);
  const addVote = (count: unknown): number => increment(count as number);
  return {
    voters: ids.map((id) => () => store.setCell(rows, id, votes, addVote)),
    batch: (run) => store.transaction(run),
    watchCells: (listener) => ids.forEach((id) => store.addCellListener(rows, id, votes, listener)),
    watchAll: (listener) => store.addTablesListener(listener),
    // A metric adjusts its sum by the one cell that changed.
    watchTotal: (listener) =>
      createMetrics(store)
        .setMetricDefinition('total', rows, 'sum', votes)
        .addMetricListener('total', (_metrics, _id, total) => listener(total)),
  };
}

const LIBRARIES: Readonly<Record<string, (scene: Scene) => Adapter>> = {
  [OURS]: inOptics,
  MobX: inMobX,
  'Legend State': inLegendState,
  Valtio: inValtio,
  TinyBase: inTinyBase,
};

/**
 * A new function each time. One from the source would be the same code for all contenders, and V8 would
 * slow it down for each of them once it had met another's Proxies.
 */
const sumOf = (votes: string): Sum =>
  runInThisContext(
    `(rows) => {
      let total = 0;
      for (let index = 0; index < rows.length; index++) total += rows[index].${votes};
      return total;
    } // ${randomUUID()}`,
  ) as Sum;

function sceneOf(size: number, variant: number): Scene {
  const rows = keyFor('rows', variant);
  const votes = keyFor('votes', variant);
  const table = parsed({ [rows]: times(size, (n) => ({ id: n + 1, title: '', [votes]: 0 })) });
  return { table, rows, votes, sum: sumOf(votes) };
}

/** A workload for each library that can do the job. Each has a table of its own. */
function onTable(
  title: string,
  size: number,
  job: (adapter: Adapter) => Contender | undefined,
): Workload {
  return {
    title,
    size,
    warmUp: { variants: MANY_SHAPES, size: 3 },
    setUp(rows, variant) {
      const contenders = Object.entries(LIBRARIES).flatMap(([name, adapt]) => {
        const contender = job(adapt(sceneOf(rows, variant)));
        return contender ? [[name, contender] as const] : [];
      });
      return Object.fromEntries(contenders);
    },
  };
}

let heard = 0;

function count(): void {
  heard++;
}

/** Gives how many listeners heard of a turn. */
const counting =
  (run: (turn: number) => void): Contender =>
  (turn) => {
    heard = 0;
    run(turn);
    return heard;
  };

const vote = ({ voters }: Adapter, turn: number): void =>
  voters[scattered(turn, voters.length)]?.();

export const cell = onTable('One cell of 10,000 rows', 10_000, (adapter) => {
  adapter.watchCells(count);
  return counting((turn) => vote(adapter, turn));
});

const ONE_SLICE = 'one `slice` of the list';

const withRootListener = onTable('With a listener on the whole state', 10_000, (adapter) => {
  if (!adapter.watchAll) return undefined;
  adapter.watchCells(count);
  adapter.watchAll(count);
  return counting((turn) => vote(adapter, turn));
});

export const cellAndRoot: Workload = {
  ...withRootListener,
  setUp(size, variant) {
    const { table, rows } = sceneOf(size, variant);
    const slice = counting(() => {
      table[rows] = table[rows].slice();
      count();
      count();
    });
    return { ...withRootListener.setUp(size, variant), [ONE_SLICE]: slice };
  },
};

const EDITS = 100;

export const cellsInBatch = onTable('100 cells of 1,000 rows in a batch', 1_000, (adapter) => {
  const { batch: inBatch, voters } = adapter;
  if (!inBatch) return undefined;
  const edits = Math.min(EDITS, voters.length);
  adapter.watchCells(count);
  return counting((turn) =>
    inBatch(() => {
      for (let edit = 0; edit < edits; edit++) vote(adapter, turn * edits + edit);
    }),
  );
});

const withTotal = onTable('One cell, then a total of 10,000 rows', 10_000, (adapter) => {
  let latest: unknown;
  adapter.watchTotal((value) => (latest = value));
  return (turn) => {
    vote(adapter, turn);
    return latest;
  };
});

export const total: Workload = {
  ...withTotal,
  setUp(size, variant) {
    const { table, rows, votes, sum } = sceneOf(size, variant);
    // Less than any store of immutable arrays must do, since the row itself is not copied.
    const sliceAndSum: Contender = (turn) => {
      table[rows] = table[rows].slice();
      (table[rows][scattered(turn, size)] as Row)[votes]++;
      return sum(table[rows]);
    };
    return { ...withTotal.setUp(size, variant), [ONE_SLICE]: sliceAndSum };
  },
};
