// Finds cycles in JSON's containers. No walk here recurses, so depth does not matter.
import { refuse } from '../errors/refuse.js';
import { isJsonContainer } from './values.js';

/** Hears of each container of a walk that goes depth first, and refuses one that is inside itself. */
type CycleCheck = (container: unknown, depth: number) => void;

export function cycleCheck(): CycleCheck {
  const branch: unknown[] = [];
  const ancestors = new Set<unknown>();
  return (container, depth) => {
    while (branch.length > depth) ancestors.delete(branch.pop());
    if (ancestors.has(container)) refuse('data with no cycle', container);
    branch.push(container);
    ancestors.add(container);
  };
}

/** Refuses a value with a cycle. A container in `cleared` is not walked again, however often shared. */
export function assertNoCycle(root: unknown, cleared: Set<unknown>): void {
  if (!isJsonContainer(root)) return;
  const check = cycleCheck();
  const waiting: [container: object, depth: number][] = [[root, 0]];
  for (let next = waiting.pop(); next; next = waiting.pop()) {
    const [container, depth] = next;
    check(container, depth);
    if (cleared.has(container)) continue;
    cleared.add(container);
    for (const child of Object.values(container)) {
      if (isJsonContainer(child)) waiting.push([child, depth + 1]);
    }
  }
}
