// When a list is replaced whole: which node each new row gets. Core says which row is which.
import { pairRows, rowIdOf, sameData } from '@optics/core/keys';
import { isObject } from '@optics/internal';
import { rowKeyOf } from '../tree/defaults.js';
import type { FormNode } from '../tree/node.js';
import { readKey } from '../tree/paths.js';

/** For each row of `after`, the index in `before` of the row whose node it gets, if any. */
export type RowPairing = (
  before: readonly unknown[],
  after: readonly unknown[],
  list: FormNode,
) => (number | undefined)[];

/** Whether a row that core has not paired keeps its node, and so its elements and its errors. */
type MayStay = (old: unknown, next: unknown, key: string) => boolean;

const pairing =
  (followsEdits: boolean, mayStay: MayStay): RowPairing =>
  (before, after, list) => {
    const key = rowKeyOf(list);
    const origins = pairRows(before, after, { key, followsEdits });
    const taken = new Set(origins);
    const stays = (index: number): boolean =>
      index < before.length && !taken.has(index) && mayStay(before[index], after[index], key);
    return origins.map((origin, index) => origin ?? (stays(index) ? index : undefined));
  };

/** The user may have typed on since the save. A wrong guess here moves no data, only the focus. */
const hasGainedId: MayStay = (old, next, key) =>
  isObject(old) &&
  rowIdOf(old, key) === undefined &&
  rowIdOf(next, key) !== undefined &&
  Object.entries(old).every(([name, part]) => {
    const savedPart = readKey(next, name);
    if (typeof part === 'string') return part.startsWith(String(savedPart));
    return part == null || sameData(part, savedPart);
  });

/** A row that is written over keeps its node, even with another id. */
export const pairForWrite: RowPairing = /* @__PURE__ */ pairing(true, () => true);

export const pairForMerge: RowPairing = /* @__PURE__ */ pairing(true, hasGainedId);

/** Other data in a row's position is another row, and a late write must miss it. */
export const pairForReset: RowPairing = /* @__PURE__ */ pairing(false, hasGainedId);

/** Rows keep their positions, and those past the new end go. */
export const pairByPosition: RowPairing = (before, after) =>
  Array.from(after, (_, index) => (index < before.length ? index : undefined));
