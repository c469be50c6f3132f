// The entries of a post, sorted into a tree by their names.
import { parseKeys } from '@optics/core/keys';
import { cached, describe } from '@optics/internal';
import {
  FORBIDDEN_KEY,
  MAX_BAD_NAMES,
  MAX_DEPTH,
  MAX_ENTRIES,
  MAX_NAME_LENGTH,
  TOO_DEEP,
  TOO_MANY_ENTRIES,
} from './limits.js';

export type Entry = string | Blob;

/** What was posted under one name, and under the names that go on from it. */
export interface Posted {
  readonly ownEntries: Entry[];
  readonly below: Map<string, Posted>;
  /** Its key was first spelt as an index, so its parent is a list unless more is known. */
  readonly isIndexed: boolean;
}

const nothingPosted = (isIndexed: boolean): Posted => ({
  ownEntries: [],
  below: new Map(),
  isIndexed,
});

/** A checkbox posts any text at all. A radio, a select or a hidden input may spell `false`. */
export const isTicked = (entry: Entry | undefined): boolean =>
  entry !== undefined && entry !== '' && entry !== 'false';

/** The keys that a name spells, or what is wrong with it. */
function keysIn(name: string): (string | number)[] | string {
  if (name.length > MAX_NAME_LENGTH) return `A name is longer than ${MAX_NAME_LENGTH} characters`;
  try {
    const keys = parseKeys(name) ?? [];
    if (keys.length > MAX_DEPTH) return TOO_DEEP;
    if (keys.length > 0 && !keys.includes(FORBIDDEN_KEY)) return keys;
  } catch {
    // It is reported below, in words for the person who posted it.
  }
  return `The name ${describe(name)} is not the path of a field`;
}

/**
 * A bad name is left out and reported, so that the other entries can go back to the form. Past a
 * limit it gives up, and gives nothing.
 */
export function sortEntries(
  entries: Iterable<[string, Entry]>,
  problems: string[],
): Posted | undefined {
  const top = nothingPosted(false);
  let count = 0;
  for (const [name, entry] of entries) {
    if (++count > MAX_ENTRIES) {
      problems.unshift(TOO_MANY_ENTRIES);
      return undefined;
    }
    if (name.startsWith('$ACTION')) continue;
    const keys = keysIn(name);
    if (typeof keys === 'string') {
      problems.push(keys);
      if (problems.length > MAX_BAD_NAMES) return undefined;
      continue;
    }
    const node = keys.reduce(
      (above, key) =>
        cached(above.below, String(key), () => nothingPosted(typeof key === 'number')),
      top,
    );
    // A browser posts every line end as CRLF.
    node.ownEntries.push(typeof entry === 'string' ? entry.replace(/\r\n?/g, '\n') : entry);
  }
  return top;
}
