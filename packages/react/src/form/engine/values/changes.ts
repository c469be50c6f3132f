import { sameData } from '@optics/core/keys';
import { fail, isPlainObject, own, type Keyed } from '@optics/internal';
import { MAX_PATH_LENGTH } from '../tree/paths.js';

/** Down to here a part is first compared whole, so a cycle that has not changed is no error. */
const COMPARED_LEVELS = 8;

export const keysOfBoth = (a: Keyed, b: Keyed): string[] => Object.keys({ ...a, ...b });

export const differingKeys = (current: Keyed, initial: Keyed): string[] =>
  keysOfBoth(current, initial).filter((key) => !sameData(own(current, key), own(initial, key)));

/** The parts of `current` that differ from `initial`. Anything but a plain object comes whole. */
export function changesIn(current: unknown, initial: unknown, above = new Set<unknown>()): unknown {
  if (!isPlainObject(current) || !isPlainObject(initial)) return current;
  if (above.has(current) || above.size === MAX_PATH_LENGTH) {
    fail('getChanges', `changes with no cycle, at most ${MAX_PATH_LENGTH} levels deep`, current);
  }
  const changes: [string, unknown][] = [];
  above.add(current);
  for (const key of keysOfBoth(current, initial)) {
    const [part, old] = [own(current, key), own(initial, key)];
    const areObjects = isPlainObject(part) && isPlainObject(old);
    const isCompared = !areObjects || above.size <= COMPARED_LEVELS;
    if (part === old || (isCompared && sameData(part, old))) continue;
    const inside = changesIn(part, old, above);
    if (isCompared || Object.keys(inside as Keyed).length > 0) changes.push([key, inside]);
  }
  above.delete(current);
  return Object.fromEntries(changes);
}
