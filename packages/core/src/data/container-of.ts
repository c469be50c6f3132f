import { refuse } from '../errors/refuse.js';
import { ARRAY_TAG, MAP_TAG, OBJECT_TAG, SET_TAG, tagOf } from '../model/values.js';
import { arrays } from './arrays.js';
import { collections } from './collections.js';
import type { Container } from './container.js';
import { records } from './records.js';

const BY_TAG: Partial<Record<string, Container<unknown>>> = {
  [OBJECT_TAG]: records,
  [ARRAY_TAG]: arrays,
  [MAP_TAG]: collections,
  [SET_TAG]: collections,
};

/** How to handle a value that must be a container. */
export const containerOf = (source: unknown): Container<unknown> =>
  BY_TAG[tagOf(source)] ?? refuse('an array, record, Map or Set', source);
