import { isPlainObject, sameData, sameParts } from '@optics/internal';

/** Makes a function that hands back its previous argument while the new one has the same parts. */
export function keepWhileAlike(): <T>(next: T) => T {
  let last: unknown;
  return <T>(next: T) => {
    // The fields of an instance may not be all of its state.
    const isAlike =
      Object.is(last, next) ||
      (sameParts(last, next, Object.is) && (isPlainObject(next) || sameData(last, next)));
    if (!isAlike) last = next;
    return last as T;
  };
}
