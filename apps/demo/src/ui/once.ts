import type { MouseEventHandler } from 'react';

/** The second click of a double click would land on whatever has moved under the pointer. */
export const once =
  (run: () => void): MouseEventHandler =>
  ({ detail }) => {
    if (detail <= 1) run();
  };
