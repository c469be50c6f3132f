import { WITHOUT_SAVING } from './chromium/workloads.js';
import { BY_EDIT, BY_HAND, COMPILED, OURS, type Times } from './harness.js';

const FASTEST_PEER = 'the fastest peer';

interface Budget {
  readonly workload: string;
  readonly ours?: string;
  readonly against: string;
  /** The most that our time may be, over the other's. */
  readonly allowed: number;
}

export const BUDGETS: readonly Budget[] = [
  { workload: 'read', against: FASTEST_PEER, allowed: 1.1 },
  { workload: 'modify', against: FASTEST_PEER, allowed: 1 },
  { workload: 'traverse', against: FASTEST_PEER, allowed: 0.85 },
  { workload: 'byId', against: FASTEST_PEER, allowed: 1.1 },
  { workload: 'record', against: 'mutative', allowed: 1.1 },
  { workload: 'inline', against: 'Ramda', allowed: 1.1 },
  { workload: 'modify', ours: COMPILED, against: BY_HAND, allowed: 1.5 },
  { workload: 'traverse', ours: COMPILED, against: BY_HAND, allowed: 1.5 },
  { workload: 'manyEditsShort', ours: BY_EDIT, against: 'mutative', allowed: 1 },
  { workload: 'manyEdits', ours: BY_EDIT, against: 'mutative', allowed: 1 },
  { workload: 'diffing', against: 'fast-json-patch', allowed: 0.1 },
  { workload: 'diffingParsed', against: 'fast-json-patch', allowed: 1.5 },
  { workload: 'patching', against: FASTEST_PEER, allowed: 1 },
  { workload: 'merging', against: '`JSON.parse`', allowed: 2 },
  { workload: 'mergingInsertions', against: '`JSON.parse`', allowed: 2 },
  { workload: 'matching', against: 'ts-adt', allowed: 1.1 },
  { workload: 'dispatch', against: 'Redux Toolkit', allowed: 1 },
  { workload: 'dispatchToEntity', against: 'Redux Toolkit', allowed: 1 },
  { workload: 'store', against: 'zustand', allowed: 0.034 },
  { workload: 'storeRows', against: 'zustand', allowed: 0.1 },
  { workload: 'cell', against: 'MobX', allowed: 1.5 },
  { workload: 'cellAndRoot', against: 'one `slice` of the list', allowed: 3 },
  { workload: 'cellsInBatch', against: 'MobX', allowed: 1 },
  { workload: 'total', against: 'Legend State', allowed: 1 },
  { workload: 'mounting', against: 'React Hook Form `register`', allowed: 0.8 },
  { workload: 'mountingRows', against: 'React Hook Form `register`', allowed: 0.8 },
  { workload: 'keystroke', against: BY_HAND, allowed: 2.5 },
  { workload: 'keystrokeRows', against: BY_HAND, allowed: 1.6 },
  { workload: 'keystrokeSaving', against: WITHOUT_SAVING, allowed: 1.2 },
];

export const isPeer = (name: string): boolean => name !== BY_HAND && !name.startsWith(OURS);

function timeOf(times: Times, name: string): number {
  const candidates = Object.entries(times).filter(([contender]) =>
    name === FASTEST_PEER ? isPeer(contender) : contender === name,
  );
  if (candidates.length === 0) throw new Error(`A budget names ${name}, which was not measured`);
  return Math.min(...candidates.map(([, time]) => time));
}

export const ratioOf = ({ ours = OURS, against }: Budget, times: Times): number =>
  timeOf(times, ours) / timeOf(times, against);
