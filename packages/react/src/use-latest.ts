import { useInsertionEffect, useState } from 'react';

/** A stable function that gives the value of the last render that was committed. */
export function useLatest<T>(value: T): () => T {
  const [[recall, remember]] = useState(() => {
    let latest = value;
    const remember = (next: T): void => {
      latest = next;
    };
    return [() => latest, remember] as const;
  });
  // This effect runs before all others, and never warns on a server.
  useInsertionEffect(() => remember(value));
  return recall;
}
