import { optic } from '@optics/core';
import { compile } from '@optics/core/compile';
import { Optic } from 'effect';
import { Traversable } from 'fp-ts/lib/ReadonlyArray.js';
import { pipe } from 'fp-ts/lib/function.js';
import { produce } from 'immer';
import * as MLens from 'monocle-ts/lib/Lens.js';
import * as MOptional from 'monocle-ts/lib/Optional.js';
import * as MTraversal from 'monocle-ts/lib/Traversal.js';
import { create } from 'mutative';
import * as O from 'optics-ts';
import * as L from 'partial.lenses';
import * as R from 'ramda';
import { byHand, COMPILED, MANY_SHAPES, OURS, type Workload } from '../harness.js';
import { increment, inTurn, keyFor, parsed, takingTurns, times } from './data.js';
import { shades } from './shades.js';

interface Cell {
  id: number;
  n: number;
}
interface Row {
  id: number;
  cells: readonly Cell[];
}

const warmUp = { variants: MANY_SHAPES, size: 2 };

export const traverse: Workload = {
  title: 'Modify 1,000 × 10 items',
  size: 1_000,
  warmUp,
  setUp(size, variant) {
    type Table = { rows: readonly Row[] };
    const [rows, cells, n] = [
      keyFor('rows', variant),
      keyFor('cells', variant),
      keyFor('n', variant),
    ];
    const data = parsed({
      [rows]: times(size, (id) => ({ id, [cells]: times(10, (at) => ({ id: at, [n]: at })) })),
    }) as Table;
    const own = parsed(data);
    const ours = optic<Table>().prop(rows).each().prop(cells).each().prop(n);
    const compiled = compile(ours);
    const recipe = (draft: Table): void => {
      for (const row of draft[rows]) for (const cell of row[cells]) cell[n]++;
    };
    const eachCell = Optic.id<Row>()
      .key(cells)
      .forEach((cell) => cell.key(n))
      .modifyAll(increment);
    const peers: Record<string, (table: Table) => unknown> = {
      effect: Optic.id<Table>()
        .key(rows)
        .forEach((row) => row)
        .modifyAll(eachCell),
      'monocle-ts': pipe(
        MLens.id<{ rows: readonly { cells: readonly Cell[] }[] }>(),
        MLens.prop(rows),
        MLens.traverse(Traversable),
        MTraversal.prop(cells),
        MTraversal.traverse(Traversable),
        MTraversal.prop(n),
        MTraversal.modify(increment),
      ),
      'optics-ts': O.modify(
        O.optic<{ rows: { cells: Cell[] }[] }>().prop(rows).elems().prop(cells).elems().prop(n),
      )(increment) as (table: object) => unknown,
      'partial.lenses': (table) => L.modify([rows, L.elems, cells, L.elems, n], increment, table),
      Ramda: R.over(
        R.lensProp<Table, 'rows'>(rows),
        R.map(
          R.over(
            R.lensProp<Row, 'cells'>(cells),
            R.map(R.over(R.lensProp<Cell, 'n'>(n), increment)),
          ),
        ),
      ),
      shades: shades.mod(rows, shades.all, cells, shades.all, n)(increment),
      immer: () => produce(own, recipe),
      mutative: (table) => create(table, recipe),
    };
    return {
      ...byHand(variant, () => ({
        ...data,
        rows: data.rows.map((row) => ({
          ...row,
          cells: row.cells.map((cell) => ({ ...cell, n: cell.n + 1 })),
        })),
      })),
      [COMPILED]: () => compiled.modify(increment, data),
      [OURS]: () => ours.modify(increment, data),
      ...R.map((run) => () => run(data), peers),
    };
  },
};

/** How many rows take turns, spread evenly over the list. */
const WANTED_ROWS = 16;

interface Item {
  id: number;
  code: number;
  n: number;
}
type Update = (items: Item[]) => unknown;

/** Each contender's update of the row whose id is `wanted`. `own` is immer's copy of the rows. */
function updatesOf(wanted: number, n: 'n', own: Item[]): Record<string, Update> {
  const isWanted = (item: Item): boolean => item.id === wanted;
  const ours = optic<Item[]>().findBy('id', wanted).prop(n);
  // immer and mutative both advise finding the index outside the draft.
  const recipe =
    (source: Item[]) =>
    (draft: Item[]): void => {
      (draft[source.findIndex(isWanted)] as Item)[n]++;
    };
  return {
    [COMPILED]: compile(ours).modify(increment),
    [OURS]: ours.modify(increment),
    // `findBy` has a fast path for the key `id` alone.
    [`${OURS}, by another key`]: optic<Item[]>().findBy('code', wanted).prop(n).modify(increment),
    'monocle-ts': pipe(
      MLens.id<readonly Item[]>(),
      MLens.findFirst<Item>(isWanted),
      MOptional.prop(n),
      MOptional.modify(increment),
    ),
    'optics-ts': O.modify(O.optic<Item[]>().find(isWanted).prop(n))(increment),
    'partial.lenses': (items) => L.modify([L.find(isWanted), n], increment, items),
    Ramda: (items) =>
      R.over(R.lensPath<Item[], number>([R.findIndex(isWanted, items), n]), increment, items),
    shades: shades.mod(shades.matching(isWanted), n)(increment),
    immer: () => produce(own, recipe(own)),
    mutative: (items) => create(items, recipe(items)),
  };
}

function updateByHand(items: Item[], wanted: number): Item[] {
  const index = items.findIndex((item) => item.id === wanted);
  const item = items[index] as Item;
  const copy = items.slice();
  copy[index] = { ...item, n: item.n + 1 };
  return copy;
}

export const byId: Workload = {
  title: 'Update by id in 10,000 rows',
  size: 10_000,
  warmUp: { ...warmUp, size: 20 },
  setUp(size, variant) {
    const n = keyFor('n', variant);
    const data = parsed(times(size, (id) => ({ id, code: id, [n]: 0 }))) as Item[];
    const own = parsed(data);
    const ids = times(WANTED_ROWS, (row) => Math.floor(((row + 0.5) * size) / WANTED_ROWS));
    return {
      ...byHand(variant, (turn: number) => updateByHand(data, inTurn(ids, turn))),
      ...takingTurns(
        ids.map((id) => updatesOf(id, n, own)),
        data,
      ),
    };
  },
};
