// Text that the store does not hold in full is copied to another key before it is overwritten.
import { isThenable, settled, type Task } from './task.js';
import type { PersistStorage } from './types.js';

const MAX_COPIES = 100;

const keptKey = (key: string, number: number): string => `${key}.kept-${number}`;
const conflictKey = (key: string): string => `${key}.conflict`;

/** Takes the first of `key.kept-1`, `key.kept-2` and so on that is free. */
export function* keepForGood(storage: PersistStorage, key: string, text: string): Task {
  for (let number = 1; number <= MAX_COPIES; number++) {
    const otherKey = keptKey(key, number);
    const held = yield* settled(storage.getItem(otherKey));
    if (held === text) return;
    if (held == null) {
      yield* settled(storage.setItem(otherKey, text));
      return;
    }
  }
  throw new Error(`the keys up to '${keptKey(key, MAX_COPIES)}' are all taken`);
}

/** Tabs that both stamp the time conflict again and again, and must not fill the storage. */
export function* keepUntilNextConflict(storage: PersistStorage, key: string, text: string): Task {
  yield* settled(storage.setItem(conflictKey(key), text));
}

/** The application may have removed some copies itself, so a free number is not the last. */
export function* removeWithCopies(storage: PersistStorage, key: string): Task {
  const copies = Array.from({ length: MAX_COPIES }, (_, index) => keptKey(key, index + 1));
  const answers = [key, conflictKey(key), ...copies].map((each) => storage.removeItem?.(each));
  if (answers.some(isThenable)) yield Promise.all(answers);
}
