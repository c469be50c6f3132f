import { applyPatch, diff } from '@optics/core/patch';
import jsonPatch from 'fast-json-patch';
import { applyPatches, enablePatches, produce } from 'immer';
import { apply, create } from 'mutative';
import { MANY_SHAPES, OURS, type Workload } from '../harness.js';
import { inTurn, keyFor, parsed, scattered, times } from './data.js';

interface Row {
  id: number;
  n: number;
}
interface Table {
  rows: Row[];
}

const warmUp = { variants: MANY_SHAPES, size: 10 };

function scene(size: number, variant: number): { rows: 'rows'; n: 'n'; table: Table } {
  const rows = keyFor('rows', variant);
  const n = keyFor('n', variant);
  return { rows, n, table: parsed({ [rows]: times(size, (id) => ({ id, [n]: 0 })) }) };
}

const VERSIONS = 50;

export const diffing: Workload = {
  title: '`diff` after one edit in 10,000 rows',
  size: 10_000,
  warmUp,
  setUp(size, variant) {
    const { rows, n, table } = scene(size, variant);
    const edited = times(VERSIONS, (version) => {
      const id = scattered(version, size);
      return { [rows]: table[rows].with(id, { id, [n]: 1 }) };
    });
    return {
      [OURS]: (turn) => diff(table, inTurn(edited, turn)),
      'fast-json-patch': (turn) => jsonPatch.compare(table, inTurn(edited, turn)),
    };
  },
};

const PARSED_VERSIONS = 10;

export const diffingParsed: Workload = {
  title: '`diff` of 10,000 rows that share nothing',
  size: 10_000,
  warmUp,
  setUp(size, variant) {
    const { rows, n, table } = scene(size, variant);
    const edited = times(PARSED_VERSIONS, (version) => {
      const id = scattered(version, size);
      return parsed({ [rows]: table[rows].with(id, { id, [n]: 1 }) });
    });
    return {
      [OURS]: (turn) => diff(table, inTurn(edited, turn)),
      'fast-json-patch': (turn) => jsonPatch.compare(table, inTurn(edited, turn)),
    };
  },
};

/** The new row is the last, since fast-json-patch pairs rows by position. Its patch has another order. */
export const diffingGrown: Workload = {
  title: 'The same, with 100 edits and a new row',
  size: 10_000,
  warmUp,
  setUp(size, variant) {
    const { rows, n, table } = scene(size, variant);
    const edited = times(PARSED_VERSIONS, (version) => {
      const changed = table[rows].map(({ id }) => ({ id, [n]: id % 100 === version ? 1 : 0 }));
      return parsed({ [rows]: [...changed, { id: size, [n]: 0 }] });
    });
    return {
      [OURS]: (turn) => diff(table, inTurn(edited, turn)).length,
      'fast-json-patch': (turn) => jsonPatch.compare(table, inTurn(edited, turn)).length,
    };
  },
};

interface Replacement<Path> {
  op: 'replace';
  path: Path;
  value: number;
}

const EVERY = 10;

export const patching: Workload = {
  title: '`applyPatch` on a tenth of 10,000 rows',
  size: 10_000,
  warmUp,
  setUp(size, variant) {
    enablePatches();
    const { rows, n, table } = scene(size, variant);
    const indexes = times(EVERY, (first) => times(size / EVERY, (step) => first + step * EVERY));
    const patchesOf = <Path>(pathTo: (index: number) => Path): Replacement<Path>[][] =>
      indexes.map((tenth) =>
        tenth.map((index) => ({ op: 'replace', path: pathTo(index), value: 1 })),
      );
    // The drafts get their own format, in which a path needs no parsing, and also make the edits directly.
    const byPointer = parsed(patchesOf((index) => `/${rows}/${index}/${n}`));
    const byKeys = patchesOf((index) => [rows, index, n]);
    const recipe = (turn: number) => (draft: Table) => {
      for (const index of inTurn(indexes, turn)) (draft[rows][index] as Row)[n] = 1;
    };
    // immer freezes what it is given.
    const [forImmer, forMutative] = [parsed(table), parsed(table)];
    return {
      [OURS]: (turn) => applyPatch(inTurn(byPointer, turn), table),
      immer: (turn) => applyPatches(forImmer, inTurn(byKeys, turn)),
      'immer, in a recipe': (turn) => produce(forImmer, recipe(turn)),
      mutative: (turn) => apply(forMutative, inTurn(byKeys, turn)),
      'mutative, in a recipe': (turn) => create(forMutative, recipe(turn)),
    };
  },
};
