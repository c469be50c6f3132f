import type { Entry } from '../data/container.js';
import { findElement, type ElementTest } from '../data/elements.js';
import { putEntry } from '../data/entries.js';
import { onePlace } from '../engine/one-place.js';
import { requireFunction } from '../errors/refuse.js';
import { PRISM } from '../model/kinds.js';
import { NONE } from '../model/markers.js';
import type { SingleStep } from '../model/step.js';

/** A step to the one element that `search` finds. */
export function searching(
  name: string,
  args: readonly unknown[],
  search: (source: unknown) => Entry | undefined,
): SingleStep {
  return {
    name,
    args,
    kind: PRISM,
    role: 'selects',
    keyIn: (source) => search(source)?.key,
    read(source) {
      const found = search(source);
      return found ? found.value : NONE;
    },
    update(source, next, change) {
      const found = search(source);
      if (!found) return NONE;
      const place = onePlace(
        () => found.value,
        (value) => putEntry(source, found.key, value),
        NONE,
      );
      return place.update(source, next, change);
    },
  };
}

/** The first element that passes a test. */
export function find(test: ElementTest): SingleStep {
  requireFunction('find', test);
  return searching('find', [test], (source) => findElement(source, test));
}
