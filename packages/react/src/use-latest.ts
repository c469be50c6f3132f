import { useInsertionEffect, useState } from 'react';

interface Memory<T> {
  readonly recall: () => T;
  readonly remember: (value: T) => void;
}

export function createMemory<T>(first: T): Memory<T> {
  let latest = first;
  return {
    recall: () => latest,
    remember(value) {
      latest = value;
    },
  };
}

/** A stable function that gives the value of the last render that was committed. */
export function useLatest<T>(value: T): () => T {
  const [memory] = useState(() => createMemory(value));
  // This effect runs before all others, and never warns on a server.
  useInsertionEffect(() => memory.remember(value));
  return memory.recall;
}
