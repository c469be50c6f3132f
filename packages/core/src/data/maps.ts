import { REMOVE } from '../model/markers.js';
import { inClassOf } from './collection-class.js';
import type { Container, Entry } from './container.js';

export const maps: Container<Map<unknown, unknown>> = {
  // The entries are listed first, because even reading may reorder a subclass, such as a cache.
  visit: (source, visitor) => [...source.entries()].some(([key, value]) => visitor(value, key)),

  copyWith(source, edits) {
    const copy = new Map(source.entries());
    for (const { key, value } of edits) {
      if (value === REMOVE) copy.delete(key);
      else copy.set(key, value);
    }
    const isStale = (key: unknown): boolean =>
      source.has(key) && Object.is(copy.get(key), source.get(key));
    const shows = ({ key, value }: Entry): boolean =>
      value === REMOVE ? !copy.has(key) : copy.has(key) && !isStale(key);
    return inClassOf(source, copy, () => edits.every(shows));
  },
};
