import { pairRows, rowKeyAt, sameData } from '@optics/core/keys';
import type { RowKey } from '@optics/core/merge';
import { isPlainObject, own } from '@optics/internal';
import type { Keys } from '../tree/paths.js';

/** What lies deeper is compared whole, which also ends a cycle. */
const MAX_DEPTH = 20;

/** `value` without whatever `other` lacks or has otherwise. `keys` says where the two stand. */
export function commonPart(value: unknown, other: unknown, keys: Keys, rowKey?: RowKey): unknown {
  if (sameData(value, other)) return value;
  if (keys.length >= MAX_DEPTH) return undefined;
  if (Array.isArray(value) && Array.isArray(other)) {
    return pairRows(other, value, { key: rowKeyAt(rowKey, keys) })
      .map((origin, index) =>
        commonPart(value[index], other[origin ?? -1], [...keys, index], rowKey),
      )
      .filter((row) => row !== undefined);
  }
  if (!isPlainObject(value) || !isPlainObject(other)) return undefined;
  const entries = Object.entries(value)
    .map(([key, part]) => [key, commonPart(part, own(other, key), [...keys, key], rowKey)] as const)
    .filter(([, part]) => part !== undefined);
  return Object.fromEntries(entries);
}
