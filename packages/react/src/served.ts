// Core knows when a store is read for hydration. This tells the fields of forms the same.
import { readAsServed } from '@optics/core/store';

let isServed = false;

export const isReadingAsServed = (): boolean => isServed;

/** `readAsServed`, for reads that may reach a form's field as well as a store. */
export function readAllAsServed<Value>(read: () => Value): ReturnType<typeof readAsServed<Value>> {
  const was = isServed;
  isServed = true;
  try {
    return readAsServed(read);
  } finally {
    isServed = was;
  }
}
