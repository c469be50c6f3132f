import type { Entry } from '../data/container.js';
import { findElement, type ElementTest } from '../data/elements.js';
import { putEntry } from '../data/entries.js';
import { requireFunction } from '../errors/refuse.js';
import { PRISM } from '../model/kinds.js';
import { NONE } from '../model/markers.js';
import type { SingleStep, StepCall } from '../model/step.js';

/** A step to the one element that `search` finds. */
export function searching(
  { name, args }: StepCall,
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
      const value = next(found.value, change);
      if (value === NONE) return NONE;
      return Object.is(value, found.value) ? source : putEntry(source, found.key, value);
    },
  };
}

/** The first element that passes a test. */
export function find(test: ElementTest): SingleStep {
  requireFunction('find', test);
  return searching({ name: 'find', args: [test] }, (source) => findElement(source, test));
}
