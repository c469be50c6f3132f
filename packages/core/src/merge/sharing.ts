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
    const origins = pairParts(before, after, rowKeys);
    const mayMove = ignoresOrder && (kind === 'object' || kind === 'set');
    const values = after.values.slice();
    let isOld = before.values.length === values.length;
    let isFresh = true;
    for (let index = 0; index < values.length; index++) {
      const from = origins[index];
      if (from === undefined) {
        isOld = false;
        continue;
      }
      const oldPart = before.values[from];
      const part = isPlainlyEqual(oldPart, values[index])
        ? oldPart
        : yield share(oldPart, values[index], rowKeys.below(keyAt(after, index)));
      isOld &&= Object.is(part, oldPart) && (from === index || mayMove);
      if (part === values[index] || Object.is(part, values[index])) continue;
      values[index] = part;
      isFresh = false;
    }
    if (isOld) return old;
    return isFresh ? fresh : containerLike(fresh, { keys: after.keys, values });
  }

  return oldRoot === freshRoot ? freshRoot : descend(share(oldRoot, freshRoot, rootKeys));
}
