// The entries of a post, sorted into a tree by their names.
import { cached } from '@optics/internal';
import { MAX_BAD_NAMES, MAX_ENTRIES, TOO_MANY_ENTRIES } from './limits.js';
import { isBookkeeping, readName, type HasKey } from './names.js';

export type Entry = string | Blob;

/** What was posted under one name, and under the names that go on from it. */
export interface Posted {
  readonly ownEntries: Entry[];
  readonly below: Map<string, Posted>;
  /** Its key was first spelt as an index, so its parent is a list unless more is known. */
  readonly isIndexed: boolean;
  /** Its name ended in `[]`. */
  isList: boolean;
  /** Its entries go with those of a name beside it, one for each row of a table. */
  isColumn?: boolean;
}

const nothingPosted = (isIndexed: boolean): Posted => ({
  ownEntries: [],
  below: new Map(),
  isIndexed,
  isList: false,
});

const NO = /^(false|no?|off|0|)$/i;
const YES = /^(true|y(es)?|on|1)$/i;

/** A checkbox posts any text at all. A radio, a select or a hidden input may spell a no. */
export const isTicked = (entry: Entry): boolean =>
  typeof entry !== 'string' || !NO.test(entry.trim());

export const isYesOrNo = (text: string): boolean => !isTicked(text) || YES.test(text.trim());

/** Beside a value, a browser posts the direction of its text for `dirname`, and where an image button was hit. */
export function isAboutItsParent(key: string, { ownEntries, below }: Posted): boolean {
  const expected = key === 'x' || key === 'y' ? /^-?\d+$/ : /^(ltr|rtl)$/;
  return below.size === 0 && ownEntries.every((it) => typeof it === 'string' && expected.test(it));
}

/**
 * A bad name is left out and reported, so that the other entries can go back to the form. Past a
 * limit it gives up, and gives nothing.
 */
export function sortEntries(
  entries: Iterable<[string, Entry]>,
  hasKey: HasKey,
  problems: string[],
): Posted | undefined {
  const top = nothingPosted(false);
  let count = 0;
  for (const [text, entry] of entries) {
    if (++count > MAX_ENTRIES) {
      problems.unshift(TOO_MANY_ENTRIES);
      return undefined;
    }
    if (isBookkeeping(text, hasKey)) continue;
    const name = readName(text, hasKey);
    if (typeof name === 'string') {
      problems.push(name);
      if (problems.length > MAX_BAD_NAMES) return undefined;
      continue;
    }
    const node = name.keys.reduce(
      (above, key) =>
        cached(above.below, String(key), () => nothingPosted(typeof key === 'number')),
      top,
    );
    node.isList ||= name.isList;
    // A browser posts every line end as CRLF.
    node.ownEntries.push(typeof entry === 'string' ? entry.replace(/\r\n?/g, '\n') : entry);
  }
  return top;
}
