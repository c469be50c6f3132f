// Text that the store does not hold in full is copied to another key before it is overwritten.
import { settled, type Task } from './task.js';
import type { PersistStorage } from './types.js';

const MAX_COPIES = 100;

/** Takes the first of `key.kept-1`, `key.kept-2` and so on that is free. */
export function* keepForGood(storage: PersistStorage, key: string, text: string): Task {
  for (let number = 1; number <= MAX_COPIES; number++) {
    const otherKey = `${key}.kept-${number}`;
    const held = yield* settled(storage.getItem(otherKey));
    if (held === text) return;
    if (held == null) {
      yield* settled(storage.setItem(otherKey, text));
      return;
    }
  }
  throw new Error(`the keys up to '${key}.kept-${MAX_COPIES}' are all taken`);
}

/** Tabs that both stamp the time conflict again and again, and must not fill the storage. */
export function* keepUntilNextConflict(storage: PersistStorage, key: string, text: string): Task {
  yield* settled(storage.setItem(`${key}.conflict`, text));
}
