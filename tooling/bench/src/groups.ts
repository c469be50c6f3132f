import type { Workload } from './harness.js';
import { byId, traverse } from './workloads/collections.js';
import { keystroke, mounting } from './workloads/forms.js';
import { insert, manyEdits, remove } from './workloads/lists.js';
import { matching } from './workloads/matching.js';
import { inline, modify, noChange, read } from './workloads/paths.js';
import { map, record, wideRecord } from './workloads/records.js';
import { dispatch, store } from './workloads/stores.js';

/** The workloads that share a table, by the names that the command line takes. */
export interface Group {
  readonly title: string;
  readonly workloads: Readonly<Record<string, Workload>>;
  /** Its workloads have few peers in common, so a column for each would be mostly empty. */
  readonly ownPeers?: boolean;
}

export const GROUPS: readonly Group[] = [
  { title: 'Paths', workloads: { read, modify, noChange, inline } },
  { title: 'Lists', workloads: { traverse, byId, insert, remove, manyEdits } },
  { title: 'Records and Maps', workloads: { record, wideRecord, map } },
  {
    title: 'The other layers',
    workloads: { matching, store, dispatch, mounting, keystroke },
    ownPeers: true,
  },
];

export const WORKLOADS: ReadonlyMap<string, Workload> = new Map(
  GROUPS.flatMap(({ workloads }) => Object.entries(workloads)),
);
