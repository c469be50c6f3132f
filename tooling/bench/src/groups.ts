import { FORM_WORKLOADS, SAVING_WORKLOADS } from './chromium/workloads.js';
import type { Workload } from './harness.js';
import { byId, traverse } from './workloads/collections.js';
import { insert, manyEdits, manyEditsShort, remove } from './workloads/lists.js';
import { matching } from './workloads/matching.js';
import { merging, mergingInsertions } from './workloads/merges.js';
import { cell, cellAndRoot, cellsInBatch, total } from './workloads/mutable-stores.js';
import { diffing, diffingParsed, diffingGrown, patching } from './workloads/patches.js';
import { inline, modify, noChange, read } from './workloads/paths.js';
import { map, record, wideRecord } from './workloads/records.js';
import {
  dispatch,
  dispatchBeside,
  dispatchToEntity,
  store,
  storeManyRows,
  storeRows,
} from './workloads/stores.js';

/** The workloads that share a table, by the names that the command line takes. */
export interface Group<Job = { readonly title: string }> {
  readonly title: string;
  readonly workloads: Readonly<Record<string, Job>>;
  /** Its workloads have few peers in common, so a column for each would be mostly empty. */
  readonly ownPeers?: boolean;
}

const IN_NODE: readonly Group<Workload>[] = [
  { title: 'Paths', workloads: { read, modify, noChange, inline } },
  { title: 'Lists', workloads: { traverse, byId, insert, remove, manyEditsShort, manyEdits } },
  { title: 'Records and Maps', workloads: { record, wideRecord, map } },
  {
    title: 'JSON Patch',
    workloads: { diffing, diffingParsed, diffingGrown, patching },
    ownPeers: true,
  },
  { title: 'Merging', workloads: { merging, mergingInsertions }, ownPeers: true },
  { title: 'Mutable stores', workloads: { cell, cellAndRoot, cellsInBatch, total } },
  {
    title: 'The other layers',
    workloads: {
      matching,
      store,
      storeRows,
      storeManyRows,
      dispatch,
      dispatchBeside,
      dispatchToEntity,
    },
    ownPeers: true,
  },
];

export const GROUPS: readonly Group[] = [
  ...IN_NODE,
  { title: 'Forms', workloads: FORM_WORKLOADS },
  { title: 'Saving', workloads: SAVING_WORKLOADS },
];

export const TITLES: ReadonlyMap<string, string> = new Map(
  GROUPS.flatMap(({ workloads }) =>
    Object.entries(workloads).map(([name, { title }]) => [name, title]),
  ),
);

/** Those that run in Node. */
export const WORKLOADS: ReadonlyMap<string, Workload> = new Map(
  IN_NODE.flatMap(({ workloads }) => Object.entries(workloads)),
);
