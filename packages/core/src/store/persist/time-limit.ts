// A storage call that never settles would hold up every later save, in silence.
import { host } from './host.js';
import { isThenable } from './task.js';
import type { PersistStorage } from './types.js';

const FIRST_LIMIT_MS = 10_000;
const LAST_LIMIT_MS = 80_000;

/**
 * A storage whose calls reject if they take too long. The limit then doubles, for a storage that is
 * only slow. `tryAgain` hears of each call given up before the last limit, and of each late answer
 * to a write.
 */
export function withTimeLimit(
  storage: PersistStorage,
  tryAgain: (isLateWrite: boolean) => void,
): PersistStorage {
  let limit = FIRST_LIMIT_MS;

  function limited<Answer>(
    answer: Answer | PromiseLike<Answer>,
    isWrite: boolean,
  ): Answer | PromiseLike<Answer> {
    if (!isThenable(answer)) return answer;
    const [allowed, startedAt] = [limit, Date.now()];
    return new Promise<Answer>((resolve, reject) => {
      let isLate = false;
      const timer = host.setTimeout(() => {
        isLate = true;
        limit = Math.min(2 * allowed, LAST_LIMIT_MS);
        if (allowed < LAST_LIMIT_MS) tryAgain(false);
        reject(new Error(`it gave no answer in ${allowed / 1000} seconds`));
      }, allowed);
      const onSettled = (): void => {
        host.clearTimeout(timer);
        if (Date.now() - startedAt < FIRST_LIMIT_MS) limit = FIRST_LIMIT_MS;
        if (isLate && isWrite) tryAgain(true);
      };
      const settling = Promise.resolve(answer);
      settling.then(resolve, reject);
      settling.then(onSettled, onSettled);
    });
  }

  return {
    getItem: (key) => limited(storage.getItem(key), false),
    setItem: (key, text) => limited(storage.setItem(key, text), true),
    removeItem: (key) => limited(storage.removeItem?.(key), false),
  };
}
