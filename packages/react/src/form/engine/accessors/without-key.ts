import { optic } from '@optics/core';
import { isObject, type Keyed } from '@optics/internal';

/** A copy of a list, a record or a Map without one key, or the same one if it lacks that. */
export const withoutKey = (container: unknown, key: unknown): unknown =>
  isObject(container)
    ? optic<Keyed>()
        .at(key as PropertyKey)
        .remove(container)
    : container;
