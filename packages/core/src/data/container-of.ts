import { refuse } from '../errors/refuse.js';
import { ARRAY_TAG, MAP_TAG, OBJECT_TAG, SET_TAG, tagOf } from '../model/values.js';
import { arrays } from './arrays.js';
import type { Container } from './container.js';
import { maps } from './maps.js';
import { records } from './records.js';
import { sets } from './sets.js';

/** How to handle a value that must be a container. */
export function containerOf(source: unknown): Container<unknown> {
  switch (tagOf(source)) {
    case OBJECT_TAG:
      return records;
    case ARRAY_TAG:
      return arrays;
    case MAP_TAG:
      return maps;
    case SET_TAG:
      return sets;
    default:
      return refuse('an array, record, Map or Set', source);
  }
}
