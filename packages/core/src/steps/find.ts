import { findElement, type ElementTest } from '../data/elements.js';
import { putEntry } from '../data/entries.js';
import { requireFunction } from '../errors/refuse.js';
import { PRISM } from '../model/kinds.js';
import { NONE } from '../model/markers.js';
import { SELECTS } from '../model/roles.js';
import type { Entry, SingleStep } from '../model/step.js';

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
    role: SELECTS,
    search,
    read(source) {
      const found = search(source);
      return found ? found[1] : NONE;
    },
    update(source, next, change) {
      const found = search(source);
      if (!found) return NONE;
      const [key, element] = found;
      const value = next(element, change, key);
      if (value === NONE) return NONE;
      return Object.is(value, element) ? source : putEntry(source, key, value);
    },
  };
}

/** The first element that passes a test. */
export function find(test: ElementTest): SingleStep {
  requireFunction('find', test);
  return searching('find', [test], (source) => findElement(source, test));
}
