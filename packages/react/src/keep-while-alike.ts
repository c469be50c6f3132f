import { sameParts } from '@optics/internal';

/** Makes a function that hands back its previous argument while the new one has the same parts. */
export function keepWhileAlike(): <T>(next: T) => T {
  let last: unknown;
  return <T>(next: T) => {
    const isAlike = Object.is(last, next) || sameParts(last, next, Object.is);
    if (!isAlike) last = next;
    return last as T;
  };
}
