// A hand-written value of each record type that merging, undo and saving have added.
import { pairRows, type PairOptions } from '@optics/core/keys';
import {
  merge,
  revert,
  type Change,
  type Conflict,
  type Merged,
  type MergeOptions,
} from '@optics/core/merge';
import {
  lay,
  persist,
  undoable,
  type ClearablePersistence,
  type PersistSettings,
  type UndoHistory,
  type UndoOptions,
} from '@optics/core/store';

const conflict: Conflict = { path: ['knots'], base: 1, mine: 2, theirs: 3 };
export const merged: Merged<number> = { value: 2, conflicts: [conflict] };
const change: Change<number> = { before: 1, after: 2 };

const mergeOptions: MergeOptions[] = [{}, { rowKey: 'sku' }, { rowKey: { lines: 'sku' } }];
for (const options of mergeOptions) {
  merge(1, 2, 3, options);
  revert(change, 2, options);
}
merge(1, 2, 3, {});
revert(change, 2, {});

const pairOptions: PairOptions[] = [{}, { key: 'sku', followsEdits: false }];
for (const options of pairOptions) pairRows([], [], options);
pairRows([], [], {});

const knots = lay(0);
const undoOptions: UndoOptions = { coalesce: 500, rowKey: 'sku' };
const history = undoable(knots, undoOptions);
export const silentHistory: UndoHistory = {
  ...history,
  skip: (run) => run(),
  group: () => () => undefined,
};
[() => knots.set(1)].map(history.skip);
['drag'].map(history.group).forEach((end) => end());

const settings: PersistSettings<number> = {
  key: lay<string | null>(null),
  fillIn: true,
  rowKey: 'sku',
};
const saving = persist(knots, settings);
export const unclearable: ClearablePersistence = { ...saving, clear: () => Promise.resolve() };
await Promise.all(['click'].map(saving.clear));
