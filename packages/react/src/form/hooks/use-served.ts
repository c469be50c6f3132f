import { useSyncExternalStore } from 'react';

const no = (): boolean => false;
const neverChanges = (): (() => void) => no;

/** Asks on a server and in the render that hydrates. A yes costs one more render, which gets a no. */
export const useWhileServed = (ask: () => unknown): boolean =>
  useSyncExternalStore(neverChanges, no, () => Boolean(ask()));
