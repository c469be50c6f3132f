// Edits at an index of a list. The index is known only then, so each optic is made on the spot.
import { optic } from '@optics/core';
import { edit } from '@optics/core/store';
import { Optic } from 'effect';
import { pipe } from 'fp-ts/lib/function.js';
import { produce } from 'immer';
import * as MLens from 'monocle-ts/lib/Lens.js';
import * as MOptional from 'monocle-ts/lib/Optional.js';
import { create } from 'mutative';
import * as O from 'optics-ts';
import * as L from 'partial.lenses';
import * as R from 'ramda';
import { BY_EDIT, byHand, MANY_SHAPES, OURS, type Contenders, type Workload } from '../harness.js';
import { increment, keyFor, parsed, scattered, times } from './data.js';
import { shades } from './shades.js';

interface Row {
  id: number;
  n: number;
}
interface Table {
  rows: Row[];
}
type Edit<Place> = (table: Table, place: Place) => unknown;

const warmUp = { variants: MANY_SHAPES, size: 4 };

function scene(size: number, variant: number): { rows: 'rows'; n: 'n'; table: Table } {
  const rows = keyFor('rows', variant);
  const n = keyFor('n', variant);
  return { rows, n, table: { [rows]: times(size, (id) => ({ id, [n]: 0 })) } };
}

/** Each contender has a copy of the table, because immer freezes what it is given. */
const onTable = <Place>(
  table: Table,
  placeAt: (turn: number) => Place,
  edits: Record<string, Edit<Place>>,
): Contenders =>
  R.map((run) => {
    const own = parsed(table);
    return (turn: number) => run(own, placeAt(turn));
  }, edits);

export const insert: Workload = {
  title: 'Insert into 1,000 rows',
  size: 1_000,
  warmUp,
  setUp(size, variant) {
    const { rows, n, table } = scene(size, variant);
    const row: Row = { id: -1, [n]: 0 };
    const inserted = (index: number) => (list: Row[]) => list.toSpliced(index, 0, row);
    const recipe = (index: number) => (draft: Table) => void draft[rows].splice(index, 0, row);
    return onTable(table, (turn) => scattered(turn, size), {
      ...byHand<Edit<number>>(variant, (data, index) => ({
        ...data,
        rows: data.rows.toSpliced(index, 0, row),
      })),
      [OURS]: (data, index) => optic<Table>().prop(rows).modify(inserted(index), data),
      effect: (data, index) => Optic.id<Table>().key(rows).modify(inserted(index))(data),
      'monocle-ts': (data, index) =>
        pipe(MLens.id<Table>(), MLens.prop(rows), MLens.modify(inserted(index)))(data),
      'optics-ts': (data, index) => O.modify(O.optic<Table>().prop(rows))(inserted(index))(data),
      'partial.lenses': (data, index) => L.modify(rows, inserted(index), data),
      Ramda: (data, index) => R.over(R.lensProp<Table, 'rows'>(rows), inserted(index), data),
      shades: (data, index) => shades.mod(rows)(inserted(index))(data),
      immer: (data, index) => produce(data, recipe(index)),
      mutative: (data, index) => create(data, recipe(index)),
    });
  },
};

/** A library with no removal of its own would repeat `insert`, and is left out. */
export const remove: Workload = {
  title: 'Remove from 1,000 rows',
  size: 1_000,
  warmUp,
  setUp(size, variant) {
    const { rows, table } = scene(size, variant);
    const recipe = (index: number) => (draft: Table) => void draft[rows].splice(index, 1);
    return onTable(table, (turn) => scattered(turn, size), {
      ...byHand<Edit<number>>(variant, (data, index) => ({
        ...data,
        rows: data.rows.toSpliced(index, 1),
      })),
      [OURS]: (data, index) => optic<Table>().prop(rows).at(index).remove(data),
      effect: (data, index) =>
        Optic.id<Table>().key(rows).optionalKey(index).replace(undefined, data),
      'optics-ts': (data, index) => O.remove(O.optic<Table>().prop(rows).at(index))(data),
      'partial.lenses': (data, index) => L.remove([rows, index], data),
      Ramda: (data, index) => R.dissocPath([rows, index], data),
      immer: (data, index) => produce(data, recipe(index)),
      mutative: (data, index) => create(data, recipe(index)),
    });
  },
};

const EDITS = 100;

const editsAmong = (rowCount: number): Workload => ({
  title: `100 separate edits in ${rowCount.toLocaleString('en')} rows`,
  size: rowCount,
  warmUp,
  setUp(size, variant) {
    const { rows, n, table } = scene(size, variant);
    const count = Math.min(EDITS, size);
    const indexesAt = (turn: number): number[] =>
      times(count, (nth) => scattered(turn * count + nth, size));
    const oneByOne =
      (one: Edit<number>): Edit<number[]> =>
      (data, indexes) =>
        indexes.reduce((last, index) => one(last, index) as Table, data);
    // A draft takes all the edits with one copy.
    const recipe = (indexes: number[]) => (draft: Table) => {
      for (const index of indexes) (draft[rows][index] as Row)[n]++;
    };
    return onTable(table, indexesAt, {
      ...byHand<Edit<number[]>>(variant, (data, indexes) => {
        const copy = data.rows.slice();
        for (const index of indexes) {
          const row = copy[index] as Row;
          copy[index] = { ...row, n: row.n + 1 };
        }
        return { ...data, rows: copy };
      }),
      [OURS]: oneByOne((data, index) =>
        optic<Table>().prop(rows).at(index).prop(n).modify(increment, data),
      ),
      [BY_EDIT]: (data, indexes) =>
        edit(data, (root) => {
          for (const index of indexes) root.using(rows).using(index).using(n).update(increment);
        }),
      [`${OURS}, one traversal`]: (data, indexes) => {
        const wanted = new Set(indexes);
        const chosen = optic<Table>()
          .prop(rows)
          .filter((_, index) => wanted.has(index));
        return chosen.prop(n).modify(increment, data);
      },
      effect: oneByOne((data, index) =>
        Optic.id<Table>().key(rows).at(index).key(n).modify(increment)(data),
      ),
      'monocle-ts': oneByOne((data, index) =>
        pipe(
          MLens.id<{ rows: readonly Row[] }>(),
          MLens.prop(rows),
          MLens.index(index),
          MOptional.prop(n),
          MOptional.modify(increment),
        )(data),
      ),
      'optics-ts': oneByOne((data, index) =>
        O.modify(O.optic<Table>().prop(rows).at(index).prop(n))(increment)(data),
      ),
      'partial.lenses': oneByOne((data, index) => L.modify([rows, index, n], increment, data)),
      Ramda: oneByOne((data, index) =>
        R.over(R.lensPath<Table, number>([rows, index, n]), increment, data),
      ),
      shades: oneByOne((data, index) => shades.mod(`${rows}[${index}].${n}`)(increment)(data)),
      immer: (data, indexes) => produce(data, recipe(indexes)),
      mutative: (data, indexes) => create(data, recipe(indexes)),
    });
  },
});

export const manyEdits = editsAmong(10_000);
export const manyEditsShort = editsAmong(1_000);
