import { isJsonArray } from '../../json/values.js';
import type { Change } from '../../merge/change.js';
import { keyAt, kindOf, partsOf, type Kind } from '../../merge/parts.js';
import { MAX_STEPS } from '../../model/limits.js';

interface ChangedPart extends Change<unknown> {
  readonly key: unknown;
}

/** This runs at each keystroke, and a long list needs no table. */
function changedRows(before: readonly unknown[], after: readonly unknown[]): ChangedPart[] {
  const rows: ChangedPart[] = [];
  for (let key = 0; key < after.length; key++) {
    if (!Object.is(before[key], after[key]))
      rows.push({ key, before: before[key], after: after[key] });
  }
  return rows;
}

function changedEntries({ before, after }: Change<unknown>, kind: Kind): ChangedPart[] {
  const entriesOf = (value: unknown): Map<unknown, unknown> => {
    const parts = partsOf(value, kind);
    return new Map(parts.values.map((part, index) => [keyAt(parts, index), part]));
  };
  const [old, fresh] = [entriesOf(before), entriesOf(after)];
  return [...new Set([...old.keys(), ...fresh.keys()])]
    .filter((key) => !Object.is(old.get(key), fresh.get(key)))
    .map((key) => ({ key, before: old.get(key), after: fresh.get(key) }));
}

/** The keys of the one value that a change has replaced. A change of several, or of rows, has none. */
export function singlePlaceOf(whole: Change<unknown>): unknown[] | undefined {
  const path: unknown[] = [];
  for (let change = whole; path.length <= MAX_STEPS;) {
    const { before, after } = change;
    const kind = kindOf(after);
    if (kind !== kindOf(before) || kind === 'set') return undefined;
    if (!kind) return path;
    const areLists = isJsonArray(before) && isJsonArray(after);
    if (areLists && before.length !== after.length) return undefined;

    const [part, another] = areLists ? changedRows(before, after) : changedEntries(change, kind);
    if (!part || another) return undefined;
    path.push(part.key);
    change = part;
  }
  return undefined;
}
