import { fromSteps } from '../optic/runtime-optic.js';
import { descendantsStep } from '../steps/descendants.js';
import type { Compose } from '../types/composition.js';
import type { FoldKind, TraversalKind } from '../types/kinds.js';
import type { Optic } from '../types/optic.js';

/**
 * A traversal of a recursive structure: the node itself, and every node that repeating `children`
 * reaches. Reads go parent first, and writes go bottom-up. Cyclic data is an error.
 *
 * @example
 * type Task = { hours: number; parts: Task[] };
 * const hours = descendants(optic<Task>().focus('parts[*]')).prop('hours');
 * hours.getAll({ hours: 1, parts: [{ hours: 2, parts: [] }] }); // => [1, 2]
 */
export const descendants = <K extends FoldKind, Node>(
  children: Optic<K, Node, Node>,
): Optic<Compose<K, TraversalKind>, Node, Node> => fromSteps([descendantsStep(children)]);
