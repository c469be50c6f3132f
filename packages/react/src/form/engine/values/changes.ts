import { sameData } from '@optics/core/keys';
import { isPlainObject, own, type Keyed } from '@optics/internal';

export const keysOfBoth = (a: Keyed, b: Keyed): string[] => Object.keys({ ...a, ...b });

export const differingKeys = (current: Keyed, initial: Keyed): string[] =>
  keysOfBoth(current, initial).filter((key) => !sameData(own(current, key), own(initial, key)));

/** The parts of `current` that differ from `initial`. Anything but a plain object comes whole. */
export function changesIn(current: unknown, initial: unknown): unknown {
  if (!isPlainObject(current) || !isPlainObject(initial)) return current;
  return Object.fromEntries(
    differingKeys(current, initial).map((key) => [
      key,
      changesIn(own(current, key), own(initial, key)),
    ]),
  );
}
