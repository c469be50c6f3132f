import { useInsertionEffect, useState, useSyncExternalStore } from 'react';
import { readAllAsServed } from '../served.js';

type Subscribe = (listener: () => void) => () => void;
type Served = ReturnType<typeof readAllAsServed<unknown>>;

/**
 * `useSyncExternalStore` for a read of stores. On a server and while hydrating, it reads them as the
 * page was served.
 */
export function useStoreValue<Value>(subscribe: Subscribe, read: () => Value): Value {
  // React asks for it only in a render that hydrates, and expects the same answer each time.
  let served: Served | undefined;
  const value = useSyncExternalStore(subscribe, read, () => {
    served ??= readAllAsServed(read);
    return served.value as Value;
  });
  const [hold] = useState(() => served?.hold);
  // This effect runs before any other can write, and never on a server.
  useInsertionEffect(() => hold?.(), [hold]);
  return value;
}
