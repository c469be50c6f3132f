import { refuse } from '../errors/refuse.js';
import { ARRAY_TAG, MAP_TAG, OBJECT_TAG, SET_TAG, tagOf } from '../model/values.js';
import { copyArrayWith } from './arrays.js';
import { copyCollectionWith } from './collections.js';
import type { Copier } from './container.js';
import { copyRecordWith } from './records.js';

const BY_TAG: Partial<Record<string, Copier>> = {
  [OBJECT_TAG]: copyRecordWith,
  [ARRAY_TAG]: copyArrayWith,
  [MAP_TAG]: copyCollectionWith,
  [SET_TAG]: copyCollectionWith,
};

/** How to copy a value that must be a container. */
export const copierOf = (source: unknown): Copier =>
  BY_TAG[tagOf(source)] ?? refuse('an array, record, Map or Set', source);
