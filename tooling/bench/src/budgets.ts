import { BY_HAND, COMPILED, OURS } from './harness.js';

/** Nanoseconds by workload, then by size, then by contender. */
export type Timings = Record<string, Record<string, number>[]>;

type Pick = (bySize: Record<string, number>[]) => number | undefined;

const usual =
  (name: string): Pick =>
  (bySize) =>
    bySize[0]?.[name];

const fastestPeer: Pick = ([times = {}]) =>
  Math.min(
    ...Object.entries(times).flatMap(([name, time]) =>
      name === BY_HAND || name.startsWith(OURS) ? [] : time,
    ),
  );

/** Its workload, its wording, our time, the time to compare with, and the most that their ratio may be. */
const BUDGETS: readonly (readonly [string, string, Pick, Pick, number])[] = [
  ['read', 'Read: level with the fastest peer', usual(OURS), fastestPeer, 1.1],
  ['read', 'Read, compiled: 3× faster than it', usual(COMPILED), fastestPeer, 1 / 3],
  ['modify', 'Modify: ahead of the fastest peer', usual(OURS), fastestPeer, 1],
  ['modify', 'Modify, compiled: 4× faster than it', usual(COMPILED), fastestPeer, 1 / 4],
  ['modify', 'Modify, compiled: within 1.5× of by hand', usual(COMPILED), usual(BY_HAND), 1.5],
  ['traverse', 'Traversal: 1.4× faster than the fastest peer', usual(OURS), fastestPeer, 1 / 1.4],
  ['traverse', 'Traversal, compiled: 4× faster than it', usual(COMPILED), fastestPeer, 1 / 4],
  ['traverse', 'Traversal, compiled: within 1.5× of by hand', usual(COMPILED), usual(BY_HAND), 1.5],
  ['store', 'Store: 30× faster than the fastest peer', usual(OURS), fastestPeer, 1 / 30],
  [
    'store',
    'Store: at most 2× its time for 32 × 32',
    usual(OURS),
    (bySize) => bySize[2]?.[OURS],
    2,
  ],
  ['matching', 'Match: level with ts-adt', usual(OURS), usual('ts-adt'), 1.1],
  ['mounting', 'Form mount: 2× faster than the fastest peer', usual(OURS), fastestPeer, 1 / 2],
  ['keystroke', 'Keystroke: no slower than the fastest peer', usual(OURS), fastestPeer, 1],
  [
    'keystroke',
    'Keystroke: no slower than a controlled field',
    usual(OURS),
    usual('React Hook Form, useController'),
    1,
  ],
];

/** One table row for each budget whose figures were measured. */
export const judge = (timings: Timings): string[][] =>
  BUDGETS.flatMap(([workload, wording, ours, theirs, most]) => {
    const bySize = timings[workload];
    if (!bySize) return [];
    const ratio = (ours(bySize) ?? NaN) / (theirs(bySize) ?? NaN);
    if (Number.isNaN(ratio)) return [];
    return [
      [
        wording,
        most.toFixed(2),
        ratio.toFixed(ratio < 0.1 ? 3 : 2),
        ratio <= most ? 'met' : '**missed**',
      ],
    ];
  });
