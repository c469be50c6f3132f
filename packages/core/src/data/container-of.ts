import { refuse } from '../errors/refuse.js';
import { ARRAY_TAG, MAP_TAG, OBJECT_TAG, SET_TAG, tagOf } from '../model/values.js';
import { copyArrayWith } from './arrays.js';
import { copyCollectionWith } from './collections.js';
import type { Copier } from './container.js';
import { copyRecordWith } from './records.js';

/** How to copy a value that must be a container. The copier takes only values of that kind. */
export function copierOf(source: unknown): Copier {
  const tag = tagOf(source);
  if (tag === OBJECT_TAG) return copyRecordWith as Copier;
  if (tag === ARRAY_TAG) return copyArrayWith as Copier;
  if (tag === MAP_TAG || tag === SET_TAG) return copyCollectionWith as Copier;
  return refuse('an array, record, Map or Set', source);
}
