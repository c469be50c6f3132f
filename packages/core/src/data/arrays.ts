import { refuse } from '../errors/refuse.js';
import { MAX_ARRAY_GAP } from '../model/limits.js';
import { REMOVE } from '../model/markers.js';
import type { Entry } from '../model/step.js';
import { hasSymbolKeys, INDEX, isPlainArray } from '../model/values.js';
import { withPrototypeOf } from './container.js';

/** Up to this length, asking whether an array is frozen would be a good part of copying it. */
const SHORT_LENGTH = 16;

/** Copies elements and fields alike, and runs no constructor. */
const copyAllKeys = (source: readonly unknown[]): unknown[] =>
  Object.assign(new Array<unknown>(source.length), source);

/** Takes the fastest copy that loses nothing: `slice` drops symbol keys, and a spread fills holes. */
export function copyPlainArray(source: readonly unknown[]): unknown[] {
  if (hasSymbolKeys(source)) return copyAllKeys(source);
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
    if (index in copy) copy[kept] = element;
    else Reflect.deleteProperty(copy, kept);
    kept++;
  }
  copy.length = kept;
}

function writableIndex(source: readonly unknown[], key: unknown): number {
  return INDEX.test(String(key)) && Number(key) <= source.length + MAX_ARRAY_GAP
    ? Number(key)
    : refuse(`an index at most ${MAX_ARRAY_GAP} past the end (for a record by id, use entry)`, key);
}

export function copyArrayWith(source: unknown[], edits: readonly Entry[]): unknown[] {
  const copy = isPlainArray(source) ? copyPlainArray(source) : copyAllKeys(source);
  for (const [key, value] of edits) copy[writableIndex(source, key)] = value;
  if (edits.some(([, value]) => value === REMOVE)) dropRemoved(copy);
  return withPrototypeOf(source, copy);
}
