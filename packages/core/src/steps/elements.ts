// Steps to many elements of an array, record, Map or Set.
import { updateElements, visitElements, type ElementTest } from '../data/elements.js';
import { requireFunction } from '../errors/refuse.js';
import { TRAVERSAL } from '../model/kinds.js';
import { SELECTS } from '../model/roles.js';
import type { ManyStep } from '../model/step.js';

/** Every element. */
export const each = (): ManyStep => ({
  name: 'each',
  args: [],
  kind: TRAVERSAL,
  role: SELECTS,
  visit: visitElements,
  update: updateElements,
});

/** Every element that passes a test. */
export function filter(test: ElementTest): ManyStep {
  requireFunction('filter', test);
  return {
    name: 'filter',
    args: [test],
    kind: TRAVERSAL,
    role: SELECTS,
    visit: (source, visitor) =>
      visitElements(source, (element, key) => test(element, key) && visitor(element, key)),
    update: (source, next, change) => updateElements(source, next, change, test),
  };
}
