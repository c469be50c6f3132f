// A `copy` puts one value in a second place. That costs us nothing, but thirty copies of a list
// into itself give a billion values to whoever walks the result, so they are counted.
import { refuse } from '../../errors/refuse.js';
import { CHARACTERS_PER_VALUE, MAX_COPIED_VALUES } from '../../model/limits.js';
import { cycleCheck } from '../../json/cycles.js';
import { isContainer, type Draft } from './draft.js';

const weightOf = (value: unknown): number =>
  typeof value === 'string' ? value.length / CHARACTERS_PER_VALUE : 0;

/** Counts a value that is about to stand in two places, and sees that neither is changed in place. */
export function share(draft: Draft, root: unknown): void {
  const check = cycleCheck();
  const waiting: [value: unknown, depth: number][] = [];
  const count = (value: unknown, key: unknown, depth: number): void => {
    draft.copied += 1 + weightOf(key) + weightOf(value);
    if (draft.copied > MAX_COPIED_VALUES) {
      refuse(`a patch that copies at most ${MAX_COPIED_VALUES} values`, Math.ceil(draft.copied));
    }
    if (isContainer(value)) waiting.push([value, depth]);
  };

  count(root, undefined, 0);
  for (let next = waiting.pop(); next; next = waiting.pop()) {
    const [container, depth] = next;
    check(container, depth);
    draft.owned.delete(container);
    const entries = Array.isArray(container)
      ? container.entries()
      : Object.entries(container as object);
    for (const [key, child] of entries) count(child, key, depth + 1);
  }
}
