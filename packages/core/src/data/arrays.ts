import { refuse } from '../errors/refuse.js';
import { MAX_ARRAY_GAP } from '../model/limits.js';
import { REMOVE } from '../model/markers.js';
import { INDEX } from '../model/values.js';
import type { Container } from './container.js';

/** Up to this length, asking whether an array is frozen would be a good part of copying it. */
const SHORT_LENGTH = 16;

export const isHole = (list: readonly unknown[], index: number): boolean =>
  list[index] === undefined && !(index in list);

/** Copies elements and fields alike, and runs no constructor. */
const copyAllKeys = (source: readonly unknown[]): unknown[] =>
  Object.assign(new Array<unknown>(source.length), source);

/** Takes the fastest copy that loses nothing: `slice` drops symbol keys, and a spread fills holes. */
export function copyPlainArray(source: readonly unknown[]): unknown[] {
  if (Object.getOwnPropertySymbols(source).length > 0) return copyAllKeys(source);
  // V8's `slice` is thirty times slower on a frozen array, which is what immer leaves behind.
  const isSlowToSlice = source.length > SHORT_LENGTH && !Object.isExtensible(source);
  return isSlowToSlice && !source.includes(undefined) ? [...source] : source.slice();
}

/** Closes up a copy over its `REMOVE` markers, which kept the indexes still until now. */
export function dropRemoved(copy: unknown[]): void {
  let kept = copy.indexOf(REMOVE);
  if (!copy.includes(REMOVE, kept + 1)) {
    // One removal is the usual case, and `splice` moves the rest in one go.
    copy.splice(kept, 1);
    return;
  }
  for (let index = kept + 1; index < copy.length; index++) {
    const element = copy[index];
    if (element === REMOVE) continue;
    if (isHole(copy, index)) Reflect.deleteProperty(copy, kept);
    else copy[kept] = element;
    kept++;
  }
  copy.length = kept;
}

function writableIndex(source: readonly unknown[], key: unknown): number {
  const isIndex =
    typeof key === 'number' ? Number.isInteger(key) && key >= 0 : INDEX.test(String(key));
  return isIndex && Number(key) <= source.length + MAX_ARRAY_GAP
    ? Number(key)
    : refuse(`an index at most ${MAX_ARRAY_GAP} past the end`, key);
}

export const arrays: Container<unknown[]> = {
  visit(source, visitor) {
    for (let index = 0, { length } = source; index < length; index++) {
      if (!isHole(source, index) && visitor(source[index], index)) return true;
    }
    return false;
  },

  copyWith(source, edits) {
    const prototype = Object.getPrototypeOf(source) as object | null;
    const isPlain = prototype === Array.prototype;
    const copy = isPlain ? copyPlainArray(source) : copyAllKeys(source);
    for (const { key, value } of edits) copy[writableIndex(source, key)] = value;
    if (edits.some(({ value }) => value === REMOVE)) dropRemoved(copy);
    return isPlain ? copy : (Object.setPrototypeOf(copy, prototype) as unknown[]);
  },
};
