// The arrays of a draft. One that a patch keeps shifting is held as a `BlockList`, and the array itself
// is out of date until it is settled.
import { BlockList } from './block-list.js';

/** How often a patch has shifted each of its arrays, or the blocks that stand in for one. */
export type Lists = Map<unknown, number | BlockList>;

/** Making blocks and writing them back costs about as much as this many shifts of the whole array. */
const MAX_SHIFTS = 32;
/** A shift of fewer elements is no slower than one in a block. */
const SHORT_SHIFT = 2_048;

function blocksOf(lists: Lists, array: unknown): BlockList | undefined {
  const blocks = lists.size > 0 ? lists.get(array) : undefined;
  return typeof blocks === 'object' ? blocks : undefined;
}

/** Counts a shift from `index` on, and gives the blocks to make it in, if any. */
function blocksForShift(lists: Lists, array: unknown[], index: number): BlockList | undefined {
  const known = lists.get(array) ?? 0;
  if (typeof known === 'object') return known;
  if (array.length - index < SHORT_SHIFT) return undefined;
  lists.set(array, known < MAX_SHIFTS ? known + 1 : new BlockList(array));
  return blocksOf(lists, array);
}

export const lengthOf = (lists: Lists, array: readonly unknown[]): number =>
  (blocksOf(lists, array) ?? array).length;

export function elementAt(lists: Lists, array: readonly unknown[], index: number): unknown {
  const blocks = blocksOf(lists, array);
  return blocks ? blocks.get(index) : array[index];
}

export function setElement(lists: Lists, array: unknown[], index: number, value: unknown): void {
  const blocks = blocksOf(lists, array);
  if (blocks) blocks.set(index, value);
  else array[index] = value;
}

export function insertElement(lists: Lists, array: unknown[], index: number, value: unknown): void {
  const blocks = blocksForShift(lists, array, index);
  if (blocks) blocks.insert(index, value);
  else array.splice(index, 0, value);
}

export function removeElement(lists: Lists, array: unknown[], index: number): void {
  const blocks = blocksForShift(lists, array, index);
  if (blocks) blocks.remove(index);
  else array.splice(index, 1);
}

/** Brings an array up to date. Any other value is left alone. */
export function settle(lists: Lists, array: unknown): void {
  blocksOf(lists, array)?.writeTo(array as unknown[]);
  lists.delete(array);
}
