import { merge } from '@optics/core/merge';
import { MANY_SHAPES, OURS, type Workload } from '../harness.js';
import { keyFor, parsed, times } from './data.js';

type Row = Readonly<Record<string, unknown>>;
type Edit = (rows: readonly Row[], index: number) => Row[];

/** Mine shares its other rows with the base, and theirs shares none, as after a fetch. */
const mergeAfter = (title: string, edit: Edit): Workload => ({
  title,
  size: 10_000,
  warmUp: { variants: MANY_SHAPES, size: 10 },
  setUp(size, variant) {
    const name = keyFor('name', variant);
    const rows: Row[] = parsed(times(size, (id) => ({ id, [name]: `Row ${id}`, n: 0 })));
    const [early, late] = [Math.floor(size / 3), Math.floor(size / 1.5)];
    const base = { rows };
    const mine = { rows: edit(rows, late) };
    const theirs = parsed({ rows: edit(rows, early) });
    // The contenders must agree, so the text is that of the result. It is as long as a side's.
    const text = JSON.stringify({ rows: edit(mine.rows, early) });
    return {
      [OURS]: () => merge(base, mine, theirs).value,
      '`JSON.parse`': (): unknown => JSON.parse(text),
    };
  },
});

export const merging = mergeAfter('`merge` of 10,000 rows, one edit on each side', (rows, index) =>
  rows.with(index, { ...rows[index], n: 1 }),
);

export const mergingInsertions = mergeAfter(
  '`merge` of 10,000 rows, one new row on each side',
  (rows, index) => rows.toSpliced(index, 0, { id: -index, n: 1 }),
);
