import { useInsertionEffect, useState } from 'react';

/** A stable function that gives the value of the last render that was committed. */
export function useLatest<T>(value: T): () => T {
  const [box] = useState(() => {
    let latest = value;
    return { get: () => latest, set: (next: T) => void (latest = next) };
  });
  // This effect runs before all others, and never warns on a server.
  useInsertionEffect(() => box.set(value));
  return box.get;
}
