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
import { BY_HAND, COMPILED, MANY_SHAPES, OURS, type Workload } from '../harness.js';
import { increment, keyFor, parsed, times } from './data.js';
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
  sizes: [1_000, 10_000],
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
      ...(!variant && {
        [BY_HAND]: () => ({
          ...data,
          rows: data.rows.map((row) => ({
            ...row,
            cells: row.cells.map((cell) => ({ ...cell, n: cell.n + 1 })),
          })),
        }),
      }),
      [COMPILED]: () => compiled.modify(increment, data),
      [OURS]: () => ours.modify(increment, data),
      ...R.map((run) => () => run(data), peers),
    };
  },
};

export const byId: Workload = {
  title: 'Update by id in 10,000 rows',
  sizes: [10_000, 100_000],
  warmUp: { ...warmUp, size: 20 },
  setUp(size, variant) {
    const n = keyFor('n', variant);
    const data = parsed(times(size, (id) => ({ id, [n]: 0 }))) as Cell[];
    const own = parsed(data);
    const wanted = size / 2;
    const isWanted = (row: { id: number }): boolean => row.id === wanted;
    const ours = optic<Cell[]>().findBy('id', wanted).prop(n);
    const compiled = compile(ours);
    // Both advise finding the index outside the draft.
    const recipe =
      (source: Cell[]) =>
      (draft: Cell[]): void => {
        (draft[source.findIndex(isWanted)] as Cell)[n]++;
      };
    const peers: Record<string, (rows: Cell[]) => unknown> = {
      'monocle-ts': pipe(
        MLens.id<readonly Cell[]>(),
        MLens.findFirst<Cell>(isWanted),
        MOptional.prop(n),
        MOptional.modify(increment),
      ),
      'optics-ts': O.modify(O.optic<Cell[]>().find(isWanted).prop(n))(increment),
      'partial.lenses': (rows) => L.modify([L.find(isWanted), n], increment, rows),
      Ramda: (rows) =>
        R.over(R.lensPath<Cell[], number>([R.findIndex(isWanted, rows), n]), increment, rows),
      shades: shades.mod(shades.matching(isWanted), n)(increment),
      immer: () => produce(own, recipe(own)),
      mutative: (rows) => create(rows, recipe(rows)),
    };
    const byHand = (): unknown => {
      const index = data.findIndex((row) => row.id === wanted);
      const row = data[index] as Cell;
      const copy = data.slice();
      copy[index] = { ...row, n: row.n + 1 };
      return copy;
    };
    return {
      ...(!variant && { [BY_HAND]: byHand }),
      [COMPILED]: () => compiled.modify(increment, data),
      [OURS]: () => ours.modify(increment, data),
      ...R.map((run) => () => run(data), peers),
    };
  },
};
