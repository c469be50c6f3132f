// Structural sharing. Parsed text is all new objects, which would wake every subscriber, and hide
// from a merge what has really changed.
import { isPlainlyEqual } from '../identity/plainly-equal.js';
import { rowKeysOf, type RowKeys } from '../identity/row-key.js';
import { sameData } from '../identity/same-data.js';
import { descend, type Descent } from './descent.js';
import { containerLike, keyAt, kindOf, pairParts, partsOf, type Kind } from './parts.js';

export interface SharingOptions {
  readonly rowKeys?: RowKeys;
  /** Whether an object or Set in another order counts as the same. */
  readonly ignoresOrder?: boolean;
}

const isSame = (a: unknown, b: unknown): boolean => a === b || Object.is(a, b);

/** Most lists differ in one stretch. The rows around it then need no table to be found. */
function withOldEnds(old: readonly unknown[], fresh: readonly unknown[]): unknown[] {
  const rows = fresh.slice();
  const shorter = Math.min(old.length, rows.length);
  let start = 0;
  for (; start < shorter && isPlainlyEqual(old[start], rows[start]); start++)
    rows[start] = old[start];
  for (let count = 1; count <= shorter - start; count++) {
    const row = old[old.length - count];
    if (!isPlainlyEqual(row, rows[rows.length - count])) break;
    rows[rows.length - count] = row;
  }
  return rows;
}

/** A value equal to `fresh`, made of the parts of `old` wherever they are equal. */
export function sharing(
  oldRoot: unknown,
  freshRoot: unknown,
  { rowKeys: rootKeys = rowKeysOf('merge'), ignoresOrder = false }: SharingOptions = {},
): unknown {
  /** By fresh and old container. One that is met inside itself stays as it is, which ends a cycle. */
  const results = new Map<unknown, Map<unknown, unknown>>();

  function* share(old: unknown, fresh: unknown, rowKeys: RowKeys): Descent {
    const kind = kindOf(fresh);
    if (!kind || kind !== kindOf(old)) return sameData(old, fresh) ? old : fresh;
    const known = results.get(fresh) ?? new Map<unknown, unknown>();
    if (known.has(old)) return known.get(old);
    results.set(fresh, known.set(old, fresh));
    known.set(old, yield shareParts(old, fresh, kind, rowKeys));
    return known.get(old);
  }

  function* shareParts(old: unknown, fresh: unknown, kind: Kind, rowKeys: RowKeys): Descent {
    const [before, after] = [partsOf(old, kind), partsOf(fresh, kind)];
    const values = kind === 'list' ? withOldEnds(before.values, after.values) : [...after.values];
    const origins = pairParts(before, { keys: after.keys, values }, rowKeys);
    const mayMove = ignoresOrder && (kind === 'object' || kind === 'set');
    let isOld = before.values.length === values.length;
    for (let index = 0; index < values.length; index++) {
      const from = origins[index];
      const oldPart = from === undefined ? undefined : before.values[from];
      if (from !== undefined && oldPart !== values[index]) {
        values[index] = isPlainlyEqual(oldPart, values[index])
          ? oldPart
          : yield share(oldPart, values[index], rowKeys.below(keyAt(after, index)));
      }
      isOld &&=
        (from === index || (mayMove && from !== undefined)) && isSame(values[index], oldPart);
    }
    if (isOld) return old;
    const isFresh = values.every((value, index) => isSame(value, after.values[index]));
    return isFresh ? fresh : containerLike(fresh, { keys: after.keys, values });
  }

  return oldRoot === freshRoot ? freshRoot : descend(share(oldRoot, freshRoot, rootKeys));
}
