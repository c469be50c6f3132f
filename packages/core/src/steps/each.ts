import { updateElements, visitElements } from '../data/elements.js';
import { TRAVERSAL } from '../model/kinds.js';
import type { ManyStep } from '../model/step.js';

/** Every element of an array, record, Map or Set. */
export function each(): ManyStep {
  return {
    name: 'each',
    args: [],
    kind: TRAVERSAL,
    role: 'selects',
    visit: visitElements,
    update: updateElements,
  };
}
