import { parseKeys } from '@optics/core/keys';
import { digitsToIndex, fail, isObject } from '@optics/internal';
import { ANY_KEY, type Pattern } from '../engine/tree/path-patterns.js';
import type { DraftOptions } from '../types/draft.js';

/** Gives the options of one `useDraft`, as its last committed render had them. */
export type Settings = () => DraftOptions;

export function patternOf(path: unknown): Pattern {
  const refuse = (): never => fail('useDraft', "a path such as 'cards[*].number' in omit", path);
  if (typeof path !== 'string' || path === '') refuse();
  return (path as string).split('[*]').flatMap((piece, index) => {
    const keys = parseKeys(piece.replace(/^\??\./, '')) ?? refuse();
    return [...(index > 0 ? [ANY_KEY] : []), ...keys.map(digitsToIndex)];
  });
}

export function checkDraftOptions(options: DraftOptions): void {
  if (!isObject(options)) fail('useDraft', 'options such as { key }', options);
  const { key, storage, version = 0, omit = [] } = options as DraftOptions;
  if (key !== null && (typeof key !== 'string' || key === ''))
    fail('useDraft', 'a key or null', key);
  if (storage && [storage.getItem, storage.setItem].some((it) => typeof it !== 'function'))
    fail('useDraft', 'a storage with getItem and setItem', storage);
  if (!Number.isSafeInteger(version) || version < 0)
    fail('useDraft', 'a version that is a whole number', version);
  if (!Array.isArray(omit)) fail('useDraft', 'a list of paths as omit', omit);
  omit.forEach(patternOf);
}
