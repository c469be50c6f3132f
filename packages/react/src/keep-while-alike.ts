import { sameData } from '@optics/core/keys';
import { isContainer, isPlainObject, own } from '@optics/internal';

function isAlike(last: unknown, next: unknown): boolean {
  if (!isContainer(last) || !isContainer(next)) return false;
  const keys = [...Object.keys(last), ...Object.keys(next)];
  if (!keys.every((key) => Object.is(own(last, key), own(next, key)))) return false;
  // The fields of an instance may not be all of its state.
  return (isPlainObject(last) && isPlainObject(next)) || sameData(last, next);
}

/** Makes a function that hands back its previous argument while the new one has the same parts. */
export function keepWhileAlike(): <T>(next: T) => T {
  let last: unknown;
  return <T>(next: T) => {
    if (!Object.is(last, next) && !isAlike(last, next)) last = next;
    return last as T;
  };
}
