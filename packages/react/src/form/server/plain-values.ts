// Values that come as they are, as the argument of a server action or from JSON.
import { isBlob, isContainer, isMap, isPlainObject, isSet } from '@optics/internal';
import { FORBIDDEN_KEY, MAX_DEPTH, MAX_ENTRIES, TOO_DEEP, TOO_MANY_ENTRIES } from './limits.js';

/** It lists nothing before it is asked, since an array may be sparse and endless. */
function partsOf(value: unknown): Iterable<unknown> {
  if (Array.isArray(value) || isSet(value)) return value;
  if (isMap(value)) return value.entries();
  return isContainer(value) ? Object.values(value) : [];
}

/** Holds them to the limits of a post. A part that is shared counts each time, and a cycle is too deep. */
export function problemWith(values: unknown, defaults: unknown): string | undefined {
  if (!isContainer(values) || Array.isArray(values) !== Array.isArray(defaults))
    return 'What was sent is not a form';
  let entries = 0;

  function search(value: unknown, depth: number): string | undefined {
    if (depth > MAX_DEPTH) return TOO_DEEP;
    if (isContainer(value) && Object.hasOwn(value, FORBIDDEN_KEY))
      return `A field is named ${FORBIDDEN_KEY}`;
    const before = entries;
    for (const part of partsOf(value)) {
      const problem = search(part, depth + 1);
      if (problem) return problem;
    }
    const isLeaf = entries === before;
    if (isLeaf) entries++;
    return entries > MAX_ENTRIES ? TOO_MANY_ENTRIES : undefined;
  }
  return search(values, 0);
}

/** React cannot put a file into a page for a form to start from. */
export function withoutFiles(value: unknown): unknown {
  if (isBlob(value)) return null;
  if (Array.isArray(value)) return value.filter((row) => !isBlob(row)).map(withoutFiles);
  if (!isPlainObject(value)) return value;
  return Object.fromEntries(Object.entries(value).map(([key, part]) => [key, withoutFiles(part)]));
}
